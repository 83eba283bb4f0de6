import type { Run } from '../../records/state';
import { argumentFor } from '../schema/commands';
import { isLong, splitAtEquals } from './word';

/** Matches the start of a word in which a word processor has put a dash in place of the hyphens. */
export const TYPOGRAPHIC_DASH = /^-?[\u2010-\u2015\u2212][-\u2010-\u2015\u2212]?/;

/** For a word after `--` that would have meant something before it. pnpm passes on a `--` that npm takes away. */
export function tipForDashes({ command }: Run, word: string): string | undefined {
  const [name] = splitAtEquals(word);
  const isOption = argumentFor(command.defaultChild ?? command, isLong(name) ? name : name.slice(0, 2));
  if (!isOption && !command.children.has(word)) return undefined;
  return `the words after '--' are operands: remove the '--' to give this ${isOption ? 'option' : 'command'}`;
}
