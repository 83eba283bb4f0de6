import type { Plugin, WordContext, WordReading } from 'argloom';
import { type Finder, type Found, finderFor } from './names';
import type { Grammar } from './traits';

/** Everything that reading one word needs. */
interface Reader {
  readonly grammar: Grammar;
  readonly find: Finder;
  readonly context: WordContext;
}

const isValueNext = ({ context }: Reader): boolean => context.next !== undefined && !context.isOption(context.next);

/** Whether only `=` attaches a value to a name, so that a cluster goes on after it. */
const needsEquals = ({ optionalValues }: Grammar, found: Found | undefined): boolean =>
  found?.kind === 'flag' || (found?.kind === 'optional-value' && optionalValues === 'equals');

/** A name that ends its word, with the value that stands after it there, if any. */
function lastName(reader: Reader, { name, kind, turnsOff }: Found, value: string | undefined): WordReading {
  const { flagValues, optionalValues, greedyValues } = reader.grammar;
  if (value !== undefined)
    return { name, value, isFlagValue: kind === 'flag' && !!flagValues, takesNext: greedyValues };
  if (turnsOff) return { name, value: 'false', isFlagValue: true };
  const isBooleanNext = () => /^(true|false)$/.test(reader.context.next ?? '');
  if (kind === 'flag') return { name, takesNext: flagValues === 'separate' && isBooleanNext(), isFlagValue: true };
  return { name, takesNext: kind === 'optional-value' && optionalValues === 'separate' && isValueNext(reader) };
}

/** An undeclared name, and the rest of its word. `--no-x`, `--x=1` and `-x1` are complete, whatever `x` is. */
function unknown(reader: Reader, name: string, rest: string): WordReading {
  const { unknownValues, negations } = reader.grammar;
  const isComplete = /\P{L}/u.test(rest) || (negations === 'all' && name.startsWith('--no-'));
  return { name, value: rest, takesNext: unknownValues && !isComplete && isValueNext(reader) };
}

function* readCluster(reader: Reader, word: string): Generator<WordReading> {
  let end = 1;
  for (const letter of word.slice(1)) {
    end += letter.length;
    const rest = word.slice(end);
    const found = reader.find(`-${letter}`, reader.context);
    if (found && needsEquals(reader.grammar, found) && rest && rest[0] !== '=') {
      yield { name: found.name };
      continue;
    }
    const isAfterEquals = rest[0] === '=' && (reader.grammar.shortEquals || needsEquals(reader.grammar, found));
    const value = isAfterEquals ? rest.slice(1) : rest || undefined;
    yield found ? lastName(reader, found, value) : unknown(reader, `-${letter}`, rest);
    return;
  }
}

function read(reader: Reader, word: string): Iterable<WordReading> | undefined {
  const { grammar, find, context } = reader;
  if (!context.isOption(word)) return undefined;
  const [typed = ''] = word.split('=', 1);
  const rest = word.slice(typed.length);
  const found = find(typed, context);
  const isLong = typed.startsWith('--');
  const isShortOption = !isLong && !!found && !found.name.startsWith('--') && !needsEquals(grammar, found);
  const isEqualsInValue = !!rest && isShortOption && !grammar.shortEquals;
  if (found && !isEqualsInValue) return [lastName(reader, found, rest ? rest.slice(1) : undefined)];
  return isLong || !grammar.clusters ? [unknown(reader, typed, rest)] : readCluster(reader, word);
}

/** The `read` hook of a grammar. */
export function readerFor(grammar: Grammar): NonNullable<Plugin['read']> {
  const find = finderFor(grammar);
  return (word, context) => read({ grammar, find, context }, word);
}
