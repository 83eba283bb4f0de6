import { createReadStream } from 'node:fs';
import { Group, Option, Positional, path, quote, UsageError } from 'argloom';
import { log } from './log.js';

function encodingName(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new UsageError('unknown encoding', { tip: 'try utf-8, utf-16le or latin1' });
  }
}

@Group({ title: 'Input' })
export class Input {
  @Positional({
    type: path({ kind: 'file', dash: true }),
    multiple: true,
    valueName: 'FILE',
    help: 'Text files, or - for standard input',
  })
  static files = ['README.md'];

  @Option({ type: encodingName, valueName: 'NAME', help: 'Encoding of files that have no byte-order mark' })
  static encoding = 'utf-8';
}

function encodingOf([first, second, third]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : Input.encoding;
}

function explain(file: string, error: unknown): UsageError {
  const { code, message } = error as NodeJS.ErrnoException;
  return code === 'ERR_ENCODING_INVALID_ENCODED_DATA'
    ? new UsageError(`${quote(file)} is not valid text`, { tip: "name its encoding, as in '--encoding latin1'" })
    : new UsageError(`cannot read ${quote(file)}: ${message}`);
}

/** Streams a file, so that its size does not matter. */
export async function* readLines(file: string): AsyncGenerator<string> {
  log(1, `reading ${file}`);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let unfinished = '';
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
      const lines = decoder.decode(chunk, { stream: true }).split('\n');
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? '';
      yield* lines;
    }
    yield unfinished + (decoder?.decode() ?? '');
  } catch (error) {
    throw explain(file, error);
  }
}

export const readTexts = (): AsyncIterable<string>[] => Input.files.map(readLines);
