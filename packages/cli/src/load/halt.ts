// Stops a program inside its `parse` call. Throwing would run its `catch` and `finally`, and `process.exit` its handlers.

const kill = process.kill.bind(process);

/** Whether this runtime can drop the running code and carry on. Only Node can. */
export const canHalt = !process.versions.bun && !process.versions.deno;

/** Ends the process, and runs nothing more. */
export function end(): never {
  for (;;) kill(process.pid, 'SIGKILL');
}

/** The ways in which a program has code run when it fails or has nothing left to do. */
const LAST_EVENTS = ['exit', 'beforeExit', 'uncaughtException', 'unhandledRejection'];

/**
 * Abandons the program's call, does `work`, which needs the event loop, and ends the process. It returns only where the
 * runtime cannot halt, and then with a promise that never settles.
 */
export function haltFor(work: () => Promise<void>): Promise<never> {
  for (const event of LAST_EVENTS) process.removeAllListeners(event);
  process.on('exit', end).on('beforeExit', end);
  setImmediate(() => work().finally(end));
  if (!canHalt) return new Promise(() => {});
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  session.connect();
  session.post('Runtime.terminateExecution');
  // V8 drops the whole stack at its next check for interrupts, which each turn of a loop has.
  for (;;);
}
