import { writeAll } from '@argloom/base';
import type { Host } from '../../records/host';
import { codeOf, type FileSystem, isWorker, system } from './process';
import { type Channel, descriptorOf, terminal } from './terminal';

/** Returns why it could not write, unless that is only that the reader has gone, as `| head` does. */
function writeFully(files: FileSystem, descriptor: number, bytes: Uint8Array): string | undefined {
  try {
    writeAll(bytes, (all, offset) => files.writeSync(descriptor, all, offset));
    return undefined;
  } catch (error) {
    return /^(EPIPE|ECONNRESET|EOF)$/.test(String(codeOf(error))) ? undefined : Object(error).message;
  }
}

let hasLostOutput = false;

/** Writes all of `text` before returning, because the process may exit right after. Returns why standard output has lost it, if so. */
export function write(host: Host, channel: Channel, text: string): string | undefined {
  // A worker's streams are not its descriptors: whoever started it may be reading them.
  const stream = !host[channel] && isWorker() ? system()[`std${channel}`] : terminal(host, channel);
  const files = system().getBuiltinModule?.('node:fs');
  let failure: string | undefined;
  if (host[channel]) host[channel](text);
  else if (stream) stream.write(text);
  else if (files) failure = writeFully(files, descriptorOf(channel), new TextEncoder().encode(text));
  else console[channel === 'out' ? 'log' : 'error'](text.trimEnd());
  if (failure === undefined || channel === 'err') return undefined;
  hasLostOutput = true;
  setExitCode(host, 1);
  return failure;
}

/** Ends the program. It cannot end well if what it was asked to print has been lost. */
export function exit(host: Host, asked: number): void {
  const code = asked || Number(hasLostOutput);
  hasLostOutput = false;
  if (host.exit) host.exit(code);
  else system().exit?.(code);
}

/** Returns a function that takes the process's code back, unless the program has set another since. */
export function setExitCode(host: Host, code: number): () => void {
  const process = system();
  const before = process.exitCode;
  if (host.setExitCode) host.setExitCode(code);
  else process.exitCode = code;
  return () => {
    if (!host.setExitCode && process.exitCode === code) process.exitCode = before ?? 0;
  };
}
