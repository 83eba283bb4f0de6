import { EXITED } from '@argloom/base';
import { introspect, type Registry, SchemaError, UsageError } from 'argloom';
import { isAbort, printFailure } from './failure';
import { endNow, endSoon, watchProcess } from './process';
import { enter } from './scope';
import { type Outcome, REFUSED, runProgram } from './stages';

/** What `main` can be told besides its body. */
export interface MainOptions {
  /** The words to parse, instead of the process's. */
  argv?: readonly string[] | undefined;
  /** A private registry to run instead of the global one. */
  registry?: Registry | undefined;
}

const STALLED = 'the program was waiting for a promise that nothing is left to settle';

/** One call of `main`, from its first stage to its exit code. */
class Lifetime {
  readonly #inside;
  readonly #watcher;
  readonly #controller = new AbortController();
  readonly #cleanUps: (() => unknown)[] = [];
  #code: number | undefined;
  #signalCode: number | undefined;
  /** Whether the program has asked for the abort signal, and so can be expected to stop by itself. */
  #isListening = false;
  #isStopped = false;
  /** Whether the program's own code may still be running, though `main` has stopped waiting for it. */
  #isAbandoned = false;
  #isCleaning = false;
  /** Stops waiting for the program, or for the clean-up that is under way. */
  #giveUp: (outcome: Outcome) => void = () => {};

  constructor(registry: Registry | undefined) {
    this.#inside = introspect(registry);
    this.#watcher = this.#inside.host.replaced().exit
      ? undefined
      : watchProcess({
          interrupted: (code) => this.#interrupt(code),
          crashed: (error) => this.#crash(error),
          stalled: () => this.#giveUp(this.#signalCode ? undefined : { error: STALLED }),
        });
  }

  #stop(): void {
    this.#isStopped = true;
    this.#inside.progress().stop();
  }

  #abandon(): void {
    this.#stop();
    if (this.#isCleaning) return;
    this.#isAbandoned = true;
    this.#giveUp(undefined);
  }

  #interrupt(code: number): void {
    this.#signalCode = code;
    if (this.#isListening) this.#stop();
    else this.#abandon();
    this.#controller.abort();
  }

  #crash(error: unknown): void {
    if (this.#note({ error })) this.#abandon();
  }

  /** Takes an outcome's exit code, and prints it if it is a failure. Returns whether it was one. */
  #note(outcome: Outcome): boolean {
    if (typeof outcome !== 'object') {
      this.#code ||= outcome;
      return false;
    }
    const { error, culprit } = outcome;
    if (EXITED in Object(error) || (this.#signalCode && isAbort(error))) return false;
    const isRefusal = error instanceof UsageError && this.#refuse(error);
    this.#code ||= isRefusal ? REFUSED : 1;
    if (!isRefusal) printFailure(this.#inside, error, culprit);
    return true;
  }

  /** Reports the user's mistake as `run` would. Returns false where no parse has begun that it could belong to. */
  #refuse(error: UsageError): boolean {
    try {
      this.#inside.progress().refuse(error);
      return true;
    } catch {
      return false;
    }
  }

  async #await(step: () => Promise<Outcome>, culprit?: string): Promise<void> {
    const outcome = await new Promise<Outcome>((resolve) => {
      this.#giveUp = resolve;
      step().then(resolve, (error) => resolve({ error }));
    });
    this.#note(typeof outcome === 'object' ? { culprit, ...outcome } : outcome);
  }

  async #cleanUp(): Promise<void> {
    this.#isCleaning = true;
    do {
      const cleanUp = this.#cleanUps.pop();
      await this.#await(async () => void (await cleanUp?.()), 'a clean-up');
      await this.#watcher?.poll();
    } while (this.#cleanUps.length);
  }

  async #end(): Promise<void> {
    const code = this.#signalCode ?? this.#code;
    if (code !== undefined) this.#inside.host.setExitCode(code);
    this.#watcher?.release();
    if (!code || !this.#watcher) return;
    if (this.#isAbandoned) await endNow(code);
    else endSoon(code);
  }

  async live(body: (() => unknown) | undefined, { argv, registry }: MainOptions): Promise<void> {
    const leave = enter({
      defer: (cleanUp) => {
        this.#watcher?.catchSignals();
        this.#cleanUps.push(cleanUp);
      },
      signal: () => {
        this.#watcher?.catchSignals();
        this.#isListening = true;
        return this.#controller.signal;
      },
    });
    const goesOn = async () => {
      await this.#watcher?.poll();
      return !this.#isStopped;
    };
    await this.#await(async () => {
      if (body !== undefined && typeof body !== 'function')
        throw new SchemaError(['main() takes a function or undefined, and then its options']);
      return runProgram({ inside: this.#inside, registry, argv, body, goesOn });
    });
    await this.#cleanUp();
    leave();
    await this.#end();
  }
}

/**
 * Runs the three stages, then `body`, then whatever was given to `defer`. It never rejects: an error is printed as one
 * line, with exit code 1. A number that the command or `body` returns is the exit code, and any but 0 ends the process.
 */
export function main(body?: () => unknown, options: MainOptions = {}): Promise<void> {
  return new Lifetime(options.registry).live(body, options);
}
