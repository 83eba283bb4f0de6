import { remember, reportRecords } from '@argloom/base';

/** A stopwatch that appears in the report. */
export interface Timer {
  /** Resumes timing. It does nothing while running. */
  start(): void;
  /** Pauses timing, keeping the time so far. It does nothing while stopped. */
  stop(): void;
  /** Returns the time to zero. A running timer goes on from there. */
  reset(): void;
  /** The time so far, in nanoseconds. */
  readonly ns: number;
  /** Whether it is timing now. */
  readonly running: boolean;
}

const VALUE = 'report value ';
const TIMER = 'report timer ';

function recorded<T>(prefix: string): [name: string, record: T][] {
  return [...reportRecords()].flatMap(([key, record]): [string, T][] =>
    key.startsWith(prefix) ? [[key.slice(prefix.length), record as T]] : [],
  );
}

export const reportables = (): [name: string, value: unknown][] => recorded(VALUE);

export const timers = (): [name: string, timer: Timer][] => recorded(TIMER);

/**
 * Adds a value to the report, or replaces the one of that name, and returns it. An object is read when the report is
 * made.
 */
export function reportable<T>(name: string, value: T): T {
  reportRecords().set(VALUE + name, value);
  return value;
}

function createTimer(): Timer {
  let elapsed = 0n;
  let since: bigint | undefined;
  const total = () => elapsed + (since === undefined ? 0n : process.hrtime.bigint() - since);
  return {
    start() {
      since ??= process.hrtime.bigint();
    },
    stop() {
      elapsed = total();
      since = undefined;
    },
    reset() {
      elapsed = 0n;
      if (since !== undefined) since = process.hrtime.bigint();
    },
    get ns() {
      return Number(total());
    },
    get running() {
      return since !== undefined;
    },
  };
}

/** Starts the timer of that name, and returns it. Asking for the same name again resumes it. */
export function timer(name: string): Timer {
  const named = remember(reportRecords(), TIMER + name, createTimer) as Timer;
  named.start();
  return named;
}
