// Catching the signals that end a process, and ending it by one afterwards.

export const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

export type Signal = keyof typeof EXIT_CODES;

export const isCaught = (signal: string): signal is Signal => signal in EXIT_CODES;

/** What a shell gives as the exit code of a process that a signal has ended. */
export const exitCodeOf = (signal: string): number =>
  128 + (Object(process.getBuiltinModule?.('node:os').constants.signals)[signal] ?? 0);

/** How soon a package manager or a wrapper passes on a signal that its whole process group has been sent already. */
const RELAY_MS = 250;

/** How long to wait at most for the process's own signal to end it. */
const DYING_MS = 1000;

/** Marks the listeners of every `main`, so that none takes another's for the program's. */
export const OF_MAIN = Symbol.for('argloom.main.listener');

const isTerminal = (descriptor: number): boolean => !!process.getBuiltinModule?.('node:tty').isatty(descriptor);

/** A shell stops its loop only for a command that has died by the signal, and Node cannot exit cleanly from a closed terminal. */
function dieBy(signal: Signal): void {
  // The other listeners for 'exit' would not get their turn after this one.
  process.emit('exit', EXIT_CODES[signal]);
  if (isTerminal(0) && process.stdin.isRaw) process.stdin.setRawMode(false);
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
  // Deno acts on a signal in another thread, and this one would exit first.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, DYING_MS);
}

/** Turns an exit with the signal's code into a death by it, where the system has such a thing for this process. */
export function dieAtExit(signal: Signal): void {
  if (signal === 'SIGTERM' || process.platform === 'win32' || process.pid === 1) return;
  process.prependOnceListener('exit', (code) => code === EXIT_CODES[signal] && dieBy(signal));
}

export interface SignalEvents {
  /** The first signal. */
  interrupted(signal: Signal): void;
  /** Whether an executable subcommand is running. Commander passes a signal on to it, and it decides what follows. */
  hasExecutable(): boolean;
}

/** Starts listening. Returns a function that stops that, unless a signal has come. */
export function catchSignals({ interrupted, hasExecutable }: SignalEvents): () => void {
  // A terminal that has been closed is no longer known as one.
  const terminals = [0, 1, 2].filter(isTerminal);
  let first: Signal | undefined;
  let mayBeRelayed = true;

  /** Servers take SIGHUP as an order to read their settings again. */
  const isMeantForOthers = (signal: Signal) =>
    signal === 'SIGHUP' &&
    terminals.every(isTerminal) &&
    process.listeners(signal).some((listener) => !(OF_MAIN in listener));

  /** Some libraries end the process only if theirs is the sole listener, so they must not count this one. */
  function stepAside(signal: Signal): void {
    process.off(signal, listeners[signal]);
    process.nextTick(() => process.prependListener(signal, listeners[signal]));
  }

  function onSignal(signal: Signal): void {
    if (first) {
      if (!mayBeRelayed && signal !== 'SIGHUP') process.exit(EXIT_CODES[signal]);
    } else if (hasExecutable() || isMeantForOthers(signal)) stepAside(signal);
    else {
      first = signal;
      dieAtExit(signal);
      // A relayed signal waits while synchronous code runs. It is read after the timers, and before the immediates.
      setTimeout(setImmediate, RELAY_MS, () => {
        mayBeRelayed = false;
      }).unref();
      interrupted(signal);
    }
  }

  const listenerFor = (signal: Signal) => Object.assign(() => onSignal(signal), { [OF_MAIN]: true });
  const listeners = { SIGHUP: listenerFor('SIGHUP'), SIGINT: listenerFor('SIGINT'), SIGTERM: listenerFor('SIGTERM') };
  const signals = Object.keys(EXIT_CODES) as Signal[];
  for (const signal of signals) process.prependListener(signal, listeners[signal]);
  return () => {
    if (!first) for (const signal of signals) process.off(signal, listeners[signal]);
  };
}
