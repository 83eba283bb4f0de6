import { appendFileSync } from 'node:fs';
import { Action, Flag, Group, Option, path, printable, quote, UsageError } from 'argloom';

@Group({ title: 'Logging' })
export class Logging {
  @Flag({ short: 'v', count: true, help: 'Say what is being done' })
  static verbose = 0;

  @Option({
    type: path(),
    valueName: 'FILE',
    help: 'Append the log to FILE',
    subsets: ['verbose'],
    order: { action: 'first' },
  })
  static logFile?: string;

  @Flag({ help: 'Log each term that the stop words drop', dependsOn: ['stop-words'] })
  static logDropped = false;

  @Action('log-file')
  static open(file: string) {
    try {
      appendFileSync(file, '');
    } catch (error) {
      throw new UsageError(`cannot write the log ${quote(file)}: ${(error as Error).message}`);
    }
  }
}

export function log(level: number, message: string): void {
  if (level > Logging.verbose) return;
  const line = `wordfreq: ${printable(message)}`;
  if (Logging.logFile) appendFileSync(Logging.logFile, `${line}\n`);
  else console.error(line);
}

export function logDropped(term: string): void {
  if (Logging.logDropped) log(0, `dropped ${term}`);
}
