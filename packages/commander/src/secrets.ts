// Commander's errors repeat the user's words, among which a slip may have put a secret.

import { MASK, SHORTEST_SEARCHED } from '@argloom/base';
import { type Command, pathTo } from './commander';
import type { Target } from './commands';
import { withHyphens } from './line';
import type { Mounted } from './options';

const longestFirst = (a: string, b: string) => b.length - a.length;

/** What follows a secret's name in a word: its value, or the empty text if that is the next word. */
function afterName(word: string, names: readonly string[]): string | undefined {
  const long = names.find((name) => name.startsWith('--') && word.includes(name));
  if (long) return word.slice(word.indexOf(long) + long.length).replace(/^=/, '');
  const at = /^-[^-]/.test(word) ? word.split('').findIndex((letter) => names.includes(`-${letter}`)) : -1;
  return at < 0 ? undefined : word.slice(at + 1).replace(/^=/, '');
}

/** The texts of a line that stand where a secret's value would, with their items, whatever commander has read them as. */
function suspectsIn(line: readonly string[], restOf: (word: string) => string | undefined): string[] {
  return line.flatMap((word, at) => {
    const rest = restOf(word);
    const text = rest === undefined ? '' : rest || line[at + 1];
    return text ? [text, ...text.split(',').filter(Boolean)] : [];
  });
}

/** The words from a secret's name to the next option. They may be the rest of a value that had spaces and no quotes. */
function straysIn(line: readonly string[], isSecret: (word: string) => boolean, shorts: readonly unknown[]): string[] {
  let followsSecret = false;
  return line.filter((word) => {
    const isOption = /^--./.test(word) || shorts.includes(word.slice(0, 2));
    const isStray = followsSecret && !isOption;
    followsSecret = isStray || isSecret(word);
    return isStray;
  });
}

/** An unknown name may be a secret's, misspelt. */
const withoutValue = (word: string): string => word.replace(/^(-[^=]*=).*/s, `$1${MASK}`);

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
  const excessArguments = command._excessArguments.bind(command);
  const options = () => pathTo(command).flatMap((one) => one.options);
  /** Another option's name may begin with a secret's, as `--token-file` does. */
  function restOf(typed: string): string | undefined {
    const word = withHyphens(typed);
    const [name = ''] = word.split('=', 1);
    return !names.includes(name) && options().some(({ long }) => long === name) ? undefined : afterName(word, names);
  }
  const namesSecret = (word: string) => restOf(word) !== undefined;

  command.unknownOption = (word) => unknownOption(withoutValue(word));
  // Commander 15 lists the operands, without quotes by which a short one could be found.
  command._excessArguments = (operands) =>
    excessArguments(operands.map(lineNow().some(namesSecret) ? () => MASK : withoutValue));
  command.error = (message, ending) => {
    if (ending?.code?.startsWith('argloom.')) return error(message, ending);
    const commandNames = pathTo(command).map((one) => one.name());
    const shorts = options().map(({ short }) => short);
    // Strays are common words, so only those count that the message quotes.
    const strays = straysIn(lineNow(), namesSecret, shorts)
      .map(withoutValue)
      .filter((word) => word && message.includes(`'${word}'`) && !commandNames.includes(word));
    const suspects = [...suspectsIn(lineNow(), restOf), ...strays].sort(longestFirst);
    return error(inside.concealer()(suspects.reduce(without, message)), ending);
  };
}
