// All that `main` does to the real process. Where the host has an `exit` of its own, as under `invoke`, none of it is done.

import { writeAll } from '@argloom/base';
import { endQuietlyIfUnread, exitOrRethrow, ignoreWriteErrors } from './lost-output';
import { catchSignals, OF_MAIN, type SignalEvents } from './signals';

/** How long a failed program may go on, so that a log can be flushed, before it is ended. */
const GRACE_MS = 200;

/** What can happen to a process while its program runs. */
export interface Events extends SignalEvents {
  /** An exception or a rejection that nothing has caught. With `mayBeHandled`, another listener has been told of it too. */
  crashed(error: unknown, circumstances: { mayBeHandled: boolean }): void;
  /** The event loop is empty, so whatever is being awaited will never come. */
  stalled(): void;
}

export interface Watcher {
  /** Starts catching signals. Until then they end the process by themselves, even in the middle of a long loop. */
  catchSignals(): void;
  /** Lets in a signal that came while synchronous code ran. */
  poll(): Promise<void>;
  /** The same, and also a rejection that Node has not yet found to be unhandled. */
  settle(): Promise<void>;
  release(): void;
}

/** A test's fake timers replace only the global one. */
function nextTurn(): Promise<void> {
  const timers = process.getBuiltinModule?.('node:timers') ?? globalThis;
  return new Promise((resolve) => timers.setImmediate(resolve));
}

/** `node:domain` adds a listener for its own bookkeeping, and Sentry's leaves the ending to any other listener. */
const handlesNothing = (listener: object & { name: string }) =>
  OF_MAIN in listener || listener.name === 'domainUncaughtExceptionClear' || '_errorHandler' in listener;

/** Whether the program may mean to go on after such an error. */
const hasHandler = (event: string): boolean => !(process as NodeJS.EventEmitter).listeners(event).every(handlesNothing);

function refuseSuccess(code: number): void {
  if (!code) process.exitCode = 1;
}

/** Lets the process go on, but not end in 0. */
export function failAtExit(): void {
  process.off('exit', refuseSuccess).on('exit', refuseSuccess);
}

export function watchProcess(events: Events): Watcher {
  const removers: (() => void)[] = [];
  const listen = (event: string, listener: (detail: unknown) => void) => {
    // First, since a listener of the program's may end the process.
    (process as NodeJS.EventEmitter).prependListener(event, Object.assign(listener, { [OF_MAIN]: true }));
    removers.push(() => process.off(event, listener));
  };
  let isCatching = false;
  const onCrash = (event: string, error: unknown) => events.crashed(error, { mayBeHandled: hasHandler(event) });
  listen('uncaughtException', (error) => onCrash('uncaughtException', error));
  listen('unhandledRejection', (reason) => {
    // Listening here keeps Node from raising the rejection as an exception, which the other listeners expect.
    const isAlone = process.listeners('unhandledRejection').every((one) => OF_MAIN in one || one === exitOrRethrow);
    if (isAlone && hasHandler('uncaughtException'))
      for (const event of ['uncaughtExceptionMonitor', 'uncaughtException'])
        (process as NodeJS.EventEmitter).emit(event, reason, 'unhandledRejection');
    else onCrash('unhandledRejection', reason);
  });
  // The extra turn keeps the process alive for what follows, and has a further stall noticed too.
  listen('beforeExit', () => setImmediate(events.stalled));
  // Signals are read between two turns, and the first may already be under way.
  const poll = async () => (isCatching ? nextTurn().then(nextTurn) : undefined);
  return {
    catchSignals() {
      if (!isCatching) removers.push(catchSignals(events));
      isCatching = true;
    },
    poll,
    settle: () => (isCatching ? poll() : nextTurn()),
    release() {
      for (const remove of removers) remove();
      endQuietlyIfUnread();
    },
  };
}

type Output = typeof process.stdout | typeof process.stderr;

async function drain(stream: Output): Promise<void> {
  if (stream.writableLength) await new Promise((resolve) => stream.write('', resolve));
}

/** Bun does not count the bytes that are pending, and waits for them only when the stream is ended. */
async function drainOnBun(stream: Output): Promise<void> {
  if (stream.isTTY) return;
  await new Promise<void>((resolve) => stream.end(resolve));
  // The descriptor is still open, and a listener for 'exit' may have more to say.
  stream.write = (chunk: string | Uint8Array) => {
    const { writeSync } = process.getBuiltinModule('node:fs');
    try {
      writeAll(Buffer.from(chunk), (bytes, offset) => writeSync(stream.fd, bytes, offset));
    } catch {
      // The reader has gone.
    }
    return true;
  };
}

/** Ends the process, once a slow reader has taken what was written to it. */
export async function endNow(code: number | undefined): Promise<never> {
  ignoreWriteErrors();
  for (const stream of [process.stdout, process.stderr]) await (process.versions.bun ? drainOnBun : drain)(stream);
  process.exit(code ?? process.exitCode);
}

/** Ends the process if something that was left open keeps it from ending by itself. */
export function endSoon(code: number): void {
  setTimeout(() => endNow(code), GRACE_MS).unref();
}
