import { ENDS_WITH, EXITED, type Executable, sayOfMain, UNDER_MAIN } from '@argloom/base';
import { type Introspection, introspect, type Registry, SchemaError, UsageError } from 'argloom';
import { type Culprit, Fault, isAbort, printFailure } from './failure';
import { ignoreWriteErrors, type Loss, lossBehind } from './lost-output';
import { endNow, endSoon, failAtExit, watchProcess } from './process';
import { type Running, running, within } from './scope';
import { dieAtExit, EXIT_CODES, exitCodeOf, isCaught, type Signal } from './signals';
import { type Outcome, REFUSED, refuses, runProgram } from './stages';

/** What `main` can be told besides its body. */
export interface MainOptions {
  /** The words to parse, instead of the process's. */
  argv?: readonly string[] | undefined;
  /** A private registry to run instead of the global one. */
  registry?: Registry | undefined;
}

const CLEAN_UP: Culprit = (reason) => sayOfMain('cleanUpFailed', { reason });

/** One call of `main`, from its first stage to its exit code. */
class Lifetime {
  readonly #inside;
  readonly #watcher;
  readonly #controller = new AbortController();
  readonly #cleanUps: (() => unknown)[] = [];
  /** The end of each executable subcommand that is running. */
  readonly #executables = new Set<Promise<void>>();
  /** The run that `main` began, which need not be the latest. */
  #first: ReturnType<Introspection['progress']> | undefined;
  /** Node may tell of one error both as an exception and as a rejection. */
  #latestCrash: { readonly error: unknown } | undefined;
  #code: number | undefined;
  #signalCode: number | undefined;
  /** Whether the program has asked for the abort signal, and so can be expected to stop by itself. */
  #isListening = false;
  #isCatching = false;
  #isStopped = false;
  /** Whether the process ends whatever the exit code: the reader of its output has gone, or commander has ended it. */
  #mustEnd = false;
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
          interrupted: (signal) => this.#interrupt(signal),
          hasExecutable: () => this.#executables.size > 0,
          crashed: (error, { mayBeHandled }) => this.#crash(error, mayBeHandled),
          stalled: () => this.#giveUp(this.#signalCode ? undefined : { error: new Fault(sayOfMain('programStalled')) }),
        });
  }

  #stop(): void {
    this.#isStopped = true;
    this.#first?.stop();
    this.#inside.progress().stop();
  }

  #abandon(): void {
    this.#stop();
    if (this.#isCleaning) return;
    this.#isAbandoned = true;
    this.#giveUp(undefined);
  }

  #interrupt(signal: Signal): void {
    this.#signalCode ??= EXIT_CODES[signal];
    if (signal === 'SIGHUP') ignoreWriteErrors();
    if (this.#isListening) this.#stop();
    else this.#abandon();
    this.#controller.abort();
  }

  /** A program that listens for such errors may go on. Whether it has dealt with this one cannot be known, so that is told all the same. */
  #crash(error: unknown, mayBeHandled: boolean): void {
    if (this.#latestCrash && this.#latestCrash.error === error) return;
    this.#latestCrash = { error };
    if (mayBeHandled && !lossBehind(error)) {
      printFailure(this.#inside, this.#first, error);
      failAtExit();
    } else if (this.#note({ error })) this.#abandon();
  }

  #lose(loss: Loss): void {
    ignoreWriteErrors();
    if (loss === 'terminal') this.#interrupt('SIGHUP');
    if (loss === 'terminal' || this.#signalCode) return;
    // Only the reader of the results can say that it has had enough.
    if (loss === 'stderr') this.#code ||= 1;
    this.#mustEnd = true;
    this.#abandon();
  }

  #runExecutable({ spawn, endsProgram }: Executable): void {
    if (!this.#isCleaning) this.#controller.signal.throwIfAborted();
    const child = spawn();
    const ended = new Promise<void>((resolve) => {
      const end = (code: unknown, signal?: string | null) => {
        // A process that could not start tells of an error, and may tell of its end too.
        if (!this.#executables.delete(ended)) return;
        if (signal) this.#endBy(signal);
        else this.#fail(typeof code === 'number' ? code : 1);
        this.#mustEnd ||= endsProgram;
        if (endsProgram) this.#abandon();
        resolve();
      };
      // First, since commander's own listeners may throw.
      child.prependListener('error', end);
      child.prependListener('close', end);
    });
    this.#executables.add(ended);
  }

  /** Takes the signal that has ended an executable subcommand for the program's own. */
  #endBy(signal: string): void {
    this.#fail(exitCodeOf(signal));
    if (!this.#watcher || !isCaught(signal)) return;
    dieAtExit(signal);
    this.#interrupt(signal);
  }

  /** The code is set at once, as a clean-up may end the process. */
  #fail(code: number | undefined): void {
    this.#code ||= code;
    if (this.#code && this.#watcher) this.#inside.host.setExitCode(this.#code);
  }

  /** Takes an outcome's exit code, and prints it if it is a failure. Returns whether it stops the program. */
  #note(outcome: Outcome): boolean {
    if (typeof outcome !== 'object') {
      this.#fail(outcome);
      return false;
    }
    const { error, culprit } = outcome;
    if (EXITED in Object(error) || (this.#signalCode && isAbort(error))) return false;
    if (ENDS_WITH in Object(error)) {
      this.#mustEnd = true;
      this.#fail(Object(error)[ENDS_WITH]);
      return true;
    }
    const loss = this.#watcher && lossBehind(error);
    if (loss) {
      this.#lose(loss);
      return false;
    }
    const isRefusal = error instanceof UsageError && refuses(this.#inside.progress(), error);
    this.#fail(isRefusal ? REFUSED : 1);
    if (isRefusal) return true;
    printFailure(this.#inside, this.#first, error, culprit);
    if (this.#watcher) failAtExit();
    return true;
  }

  async #await(step: () => Promise<Outcome>, culprit?: Culprit): Promise<void> {
    const note = (outcome: Outcome) => this.#note(typeof outcome === 'object' ? { culprit, ...outcome } : outcome);
    const givingUp = new Promise<Outcome>((resolve) => {
      this.#giveUp = resolve;
    });
    const ending = step().catch((error): Outcome => ({ error }));
    const outcome = await Promise.race([ending, givingUp]);
    note(outcome);
    // A program that has lost its reader runs on during the clean-ups, and may yet fail.
    if (this.#mustEnd) void ending.then((late) => late === outcome || this.#code || this.#signalCode || note(late));
  }

  async #cleanUp(): Promise<void> {
    this.#isCleaning = true;
    do {
      await Promise.all(this.#executables);
      const cleanUp = this.#cleanUps.pop();
      await this.#await(async () => void (await cleanUp?.()), CLEAN_UP);
      await this.#watcher?.settle();
    } while (this.#cleanUps.length || this.#executables.size);
  }

  /** Ends the process, unless the program has succeeded. Another `main` is let finish first, and may be waiting for this one. */
  async #endProcess(): Promise<void> {
    const code = this.#signalCode ?? this.#code;
    if (code !== undefined) this.#inside.host.setExitCode(code);
    if (!this.#watcher || !(code || this.#mustEnd)) return;
    const [other] = running().filter((each) => !this.#signalCode || each.catchesSignals());
    if (other) void other.ended.then(() => this.#endProcess());
    else if (code && !this.#isAbandoned) endSoon(code);
    else await endNow(code || undefined);
  }

  #catchSignals(): void {
    this.#isCatching = true;
    this.#watcher?.catchSignals();
  }

  async #run(body: (() => unknown) | undefined, { argv, registry }: MainOptions): Promise<void> {
    const goesOn = async () => {
      await this.#watcher?.poll();
      return !this.#isStopped;
    };
    await this.#await(async () => {
      if (body !== undefined && typeof body !== 'function')
        throw new SchemaError(['main() takes a function or undefined, and then its options']);
      const runExecutable = this.#runExecutable.bind(this);
      const outcome = runProgram({ inside: this.#inside, registry, argv, body, runExecutable, goesOn });
      this.#first = this.#inside.progress();
      return outcome;
    });
    await this.#cleanUp();
    this.#inside.memory.delete(UNDER_MAIN);
  }

  async live(body: (() => unknown) | undefined, options: MainOptions): Promise<void> {
    let markEnded = () => {};
    const own: Running = {
      defer: (cleanUp) => {
        this.#catchSignals();
        this.#cleanUps.push(cleanUp);
      },
      signal: () => {
        this.#catchSignals();
        this.#isListening = true;
        return this.#controller.signal;
      },
      catchesSignals: () => this.#isCatching,
      ended: new Promise((resolve) => {
        markEnded = resolve;
      }),
    };
    await within(own, () => this.#run(body, options));
    this.#watcher?.release();
    markEnded();
    await this.#endProcess();
  }
}

/**
 * Runs the three stages, then `body`, then whatever was given to `defer`. It never rejects: an error is printed as one
 * line with its causes, and with secrets masked. Set `ARGLOOM_STACK=1` to see the stack. `diagnostics.formatter` is
 * given it with the code `failure`.
 *
 * A number that the command or `body` returns is the exit code, and `body`'s wins. Any number but a whole one from 0 to
 * 255 is an error. If they call `run(words)` and return no number, the program ends as that last line did. After a
 * refused line the exit code is 2, and `body` does not run.
 *
 * With any exit code but 0, the process is ended 0.2 seconds after the clean-ups if something is still open, so put
 * further work in `body`. Calls that overlap keep their own clean-ups, and one that fails lets the others finish first.
 * In a test, `invoke(words, { main })` runs it without touching signals or ending the process.
 */
export function main(body?: () => unknown, options: MainOptions = {}): Promise<void> {
  return new Lifetime(options.registry).live(body, options);
}
