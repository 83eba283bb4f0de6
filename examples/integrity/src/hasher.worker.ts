// A worker runs its modules afresh, so their fields hold defaults until `restore` gives them the main thread's values.
import { parentPort, workerData } from 'node:worker_threads';
import { hashFile } from '@integrity/hashing';
import { restore } from 'argloom/worker';

export type Job = { readonly file: string; readonly algorithm: string };
export type Outcome = { readonly digest: string } | { readonly failure: string };

restore(workerData);

parentPort?.on('message', async ({ file, algorithm }: Job) => {
  const outcome: Outcome = await hashFile(file, algorithm).then(
    (digest) => ({ digest }),
    (error: NodeJS.ErrnoException) => ({ failure: error.code ?? error.message }),
  );
  parentPort?.postMessage(outcome);
});
