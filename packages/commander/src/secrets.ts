// Commander's errors repeat the user's words, among which a slip may have put a secret.

import { MASK, SHORTEST_SEARCHED } from '@argloom/base';
import { type Command, pathTo } from './commander';
import type { Target } from './commands';
import type { Mounted } from './options';

const longestFirst = (a: string, b: string) => b.length - a.length;

/** What follows a secret's name in a word: its value, or the empty text if that is the next word. */
function afterName(word: string, names: readonly string[]): string | undefined {
  const long = names.find((name) => name.startsWith('--') && word.includes(name));
  if (long) return word.slice(word.indexOf(long) + long.length).replace(/^=/, '');
  const at = /^-[^-]/.test(word) ? word.split('').findIndex((letter) => names.includes(`-${letter}`)) : -1;
  return at < 0 ? undefined : word.slice(at + 1).replace(/^=/, '');
}

/** The texts of a line that stand where a secret's value would, with their items, whatever commander has read them as. `others` are names such as `--token-file`. */
function suspectsIn(line: readonly string[], names: readonly string[], others: readonly unknown[]): string[] {
  return line.flatMap((word, at) => {
    const rest = others.includes(word.split('=', 1)[0]) ? undefined : afterName(word, names);
    const text = rest === undefined ? '' : rest || line[at + 1];
    return text ? [text, ...text.split(',').filter(Boolean)] : [];
  });
}

/** A short text is masked only at the end of a quoted word, or it would garble the message. */
const without = (message: string, text: string): string =>
  text.length >= SHORTEST_SEARCHED ? message.replaceAll(text, MASK) : message.replaceAll(`${text}'`, `${MASK}'`);

/** Masks the secrets in a command's own errors. `lineNow` gives the words that commander is reading. */
export function maskErrors(
  { inside }: Target,
  command: Command,
  mounted: readonly Mounted[],
  lineNow: () => readonly string[],
): void {
  const names = mounted.flatMap((one) => (one.argument.secret && one.argument.kind === 'option' ? one.names : []));
  if (!names.length) return;
  // `--keys` must be tried before `--key`.
  names.sort(longestFirst);
  const unknownOption = command.unknownOption.bind(command);
  const error = command.error.bind(command);
  // An unknown name may be a secret's, misspelt.
  command.unknownOption = (word) => unknownOption(word.replace(/=.*/s, `=${MASK}`));
  command.error = (message, ending) => {
    if (ending?.code?.startsWith('argloom.')) return error(message, ending);
    const longs = pathTo(command).flatMap(({ options }) => options.map(({ long }) => long));
    const others = longs.filter((long) => !names.includes(long ?? ''));
    const suspects = suspectsIn(lineNow(), names, others).sort(longestFirst);
    return error(inside.concealer()(suspects.reduce(without, message)), ending);
  };
}
