import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A file of mistakes, each under a comment that gives the words of its error. */
export const MISTAKES = join(__dirname, 'fixtures', 'mistakes', 'mistakes.ts');

/** Holds what `tsc` printed for that file against its comments. Gives each miss, and each error that none expects. */
export function wrongMessages(printed: string): string[] {
  const firstLines = new Map<number, string>();
  const wrong: string[] = [];
  for (const error of printed.match(/^.*error TS\d+.*/gm) ?? []) {
    const line = Number(error.match(/mistakes\.ts\((\d+),/)?.[1]);
    if (!firstLines.has(line)) firstLines.set(line, error);
  }
  for (const [index, text] of readFileSync(MISTAKES, 'utf8').split(/\r?\n/).entries()) {
    const words = text.match(/^\s*\/\/ says: (.*)/)?.[1];
    if (!words) continue;
    const line = index + 2;
    const said = firstLines.get(line) ?? 'no error';
    if (!new RegExp(words).test(said)) wrong.push(`line ${line} should say /${words}/, not: ${said}`);
    firstLines.delete(line);
  }
  return [...wrong, ...firstLines.values()];
}
