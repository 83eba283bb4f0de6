// Errors that only say that nobody reads the program's output any more.

/** What has gone: the reader of standard output, as `| head` does, that of standard error, or the terminal. */
export type Loss = 'stdout' | 'stderr' | 'terminal';

/**
 * A standard stream forgets its error at once, and only this is left of it. Listening for the error instead would open
 * the stream in every program, and `fs.writeSync` fails on a full pipe from then on.
 */
const hasFailed = (stream: object): boolean => !!Object(stream)._writableState?.errorEmitted;

const CHANNELS = ['stdout', 'stderr'] as const;
type Channel = (typeof CHANNELS)[number];

/** The stream that each error has come from. */
const origins = new WeakMap<object, Channel>();
let isListening = false;

function originOf(error: object): Channel | undefined {
  const failed = isListening ? undefined : CHANNELS.find((channel) => hasFailed(process[channel]));
  if (failed) origins.set(error, failed);
  return origins.get(error);
}

/** A socket or a child of the program's own gives the same codes, so the standard stream itself must have failed. */
export function lossBehind(error: unknown): Loss | undefined {
  const details = Object(error);
  if (details.code === 'EPIPE') return originOf(details);
  const origin = details.code === 'EIO' && originOf(details);
  return origin && process[origin].isTTY ? 'terminal' : undefined;
}

/** On Deno, writing to a terminal that has closed throws at once, which would cut a clean-up short. */
function quietenDeno(): void {
  for (const stream of [process.stdout, process.stderr]) {
    const write = stream._write.bind(stream);
    stream._write = (chunk, encoding, done) => {
      try {
        write(chunk, encoding, done);
      } catch (error) {
        done(Object(error));
      }
    };
  }
  for (const name of ['debug', 'error', 'info', 'log', 'warn'] as const) {
    const print = console[name];
    console[name] = (...given: unknown[]) => {
      try {
        print(...given);
      } catch (error) {
        if (Object(error).code !== 'EIO') throw error;
      }
    };
  }
}

/** Keeps a failed write from being an uncaught error, once the process is on its way out. */
export function ignoreWriteErrors(): void {
  if (isListening) return;
  isListening = true;
  for (const channel of CHANNELS) process[channel].on('error', (error) => origins.set(Object(error), channel));
  if (process.versions.deno) quietenDeno();
}

function exitIfUnread(error: unknown): void {
  if (lossBehind(error) === 'stdout') process.exit();
}

/** Bun tells of a failed write by a rejection, which no monitor sees. Any other must still end the program. */
export function exitOrRethrow(error: unknown): void {
  exitIfUnread(error);
  if (process.listenerCount('unhandledRejection') === 1) throw error;
}

/** What a program wrote may still be on its way to the reader when `main` has ended. */
export function endQuietlyIfUnread(): void {
  process.off('uncaughtExceptionMonitor', exitIfUnread).on('uncaughtExceptionMonitor', exitIfUnread);
  if (process.versions.bun) process.off('unhandledRejection', exitOrRethrow).on('unhandledRejection', exitOrRethrow);
}
