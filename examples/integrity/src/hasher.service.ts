import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { abortSignal } from 'argloom/main';
import { snapshot } from 'argloom/worker';
// The worker's import does not count here: this thread reads the line, so it has to know the library's options too.
import '@integrity/hashing';
import type { Job, Outcome } from './hasher.worker.js';

/** Hashes one file at a time, on another thread. */
@Injectable()
export class Hasher implements OnModuleDestroy {
  private worker: Worker | undefined;

  async hash(job: Job): Promise<Outcome> {
    this.worker ??= new Worker(new URL('./hasher.worker.js', import.meta.url), { workerData: snapshot() });
    this.worker.postMessage(job);
    const [outcome] = await once(this.worker, 'message', { signal: abortSignal() });
    return outcome;
  }

  async onModuleDestroy(): Promise<void> {
    await this.worker?.terminate();
  }
}
