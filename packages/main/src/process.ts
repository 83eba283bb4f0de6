// All that `main` does to the real process. Where the host has an `exit` of its own, as under `invoke`, none of it is done.

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** How soon a package manager passes on a Ctrl-C that the terminal has already sent to both of them. */
const RELAY_MS = 100;

/** How long a failed program may go on, so that a log can be flushed, before it is ended. */
const GRACE_MS = 200;

/** What can happen to a process while its program runs. */
export interface Events {
  /** The first signal, with the exit code for it. */
  interrupted(code: number): void;
  /** An exception or a rejection that nothing has caught. */
  crashed(error: unknown): void;
  /** The event loop is empty, so whatever is being awaited will never come. */
  stalled(): void;
}

export interface Watcher {
  /** Starts catching signals. Until then they end the process by themselves, even in the middle of a long loop. */
  catchSignals(): void;
  /** Lets in a signal that came while synchronous code ran. */
  poll(): Promise<void>;
  release(): void;
}

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

export function watchProcess(events: Events): Watcher {
  const removers: (() => void)[] = [];
  const listen = (event: string, listener: (detail: unknown) => void) => {
    process.on(event, listener);
    removers.push(() => process.off(event, listener));
  };
  let isCatching = false;
  let firstAt: number | undefined;
  const isRelayed = (since: number) =>
    performance.now() - since < RELAY_MS && process.stdin.isTTY && !!process.env.npm_lifecycle_event;
  const onSignal = (code: number) => {
    if (firstAt === undefined) {
      events.interrupted(code);
      firstAt = performance.now();
    } else if (!isRelayed(firstAt)) process.exit(code);
  };
  // A program with a listener of its own has said what an uncaught error means.
  listen('uncaughtException', (error) => {
    if (process.listenerCount('uncaughtException') <= 1) events.crashed(error);
  });
  // The extra turn keeps the process alive for what follows, and has a further stall noticed too.
  listen('beforeExit', () => setImmediate(events.stalled));
  return {
    catchSignals() {
      if (!isCatching) for (const [name, code] of Object.entries(EXIT_CODES)) listen(name, () => onSignal(code));
      isCatching = true;
    },
    async poll() {
      // Signals are read between two turns, and the first may already be under way.
      if (isCatching) await nextTurn().then(nextTurn);
    },
    release() {
      for (const remove of removers) remove();
    },
  };
}

/** Ends the process, once a slow reader has taken what was written to it. */
export async function endNow(code: number): Promise<never> {
  for (const stream of [process.stdout, process.stderr])
    if (stream.writableLength) await new Promise((resolve) => stream.write('', resolve));
  process.exit(code);
}

/** Ends the process if something that was left open keeps it from ending by itself. */
export function endSoon(code: number): void {
  setTimeout(() => endNow(code), GRACE_MS).unref();
}
