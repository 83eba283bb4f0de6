import { quote, sayOfSpelling } from '@argloom/base';
import { createEntry } from '../../model/run/run';
import { argumentFor } from '../../model/schema/commands';
import { namesOf } from '../../model/schema/names';
import { traitOf } from '../../model/schema/policies';
import { arityOf } from '../../model/schema/spec-rules';
import { valueText } from '../../model/schema/values';
import { isPlainData } from '../../model/state/plain-data';
import { isLong, splitAtEquals } from '../../model/words/word';
import type { Entry } from '../../records/run';
import type { Argument, Command } from '../../records/schema';
import type { Run } from '../../records/state';
import { isOutdated } from '../changes';
import { cannotSpell } from './values';

const HIGHEST_COUNT = 100_000;

/** Whether saying nothing leaves an argument off, or empty. */
function startsEmpty(argument: Argument): boolean {
  const { kind, spec, initial } = argument;
  if (spec.defaultFrom) return !isOutdated(argument);
  if (kind === 'flag') return !initial;
  return isPlainData(initial) && !valueText(argument, initial) && !Object(initial).length;
}

export function checkParts({ argument, parts = [] }: Entry): void {
  const { separator } = argument.type.info;
  const isSplit = separator ? parts.some((part) => part.includes(separator)) : parts[0]?.includes('=');
  if (isSplit) cannotSpell(argument, sayOfSpelling('spellSeparatorInItem', { separator: quote(separator ?? '=') }));
  if (parts[0] === '' && (!separator || parts.length === 1)) cannotSpell(argument, sayOfSpelling('spellEmptyItem'));
}

/** The name to spell an argument with under `command`, and the one that turns it off. */
export function namesToSpell(
  argument: Argument,
  command: Command,
): [name: string | undefined, negation: string | undefined] {
  const all = namesOf(argument, command);
  const names = all.filter((one) => !argument.negations.includes(one));
  return [names.find(isLong) ?? names[0], all.find((one) => argument.negations.includes(one))];
}

function offWords(run: Run, command: Command, { argument, negated }: Entry): string[] {
  const { kind, spec, type } = argument;
  const [name, negation] = namesToSpell(argument, command);
  if (negation && (negated || kind === 'flag')) return [negation];
  if (!negated && argument.initial !== null && startsEmpty(argument)) return [];
  if (name && kind === 'flag' && traitOf(run.schema, 'flagValues')) return [`${name}=false`];
  if (name && !negated && arityOf(spec).min === 0 && spec.implicitValue === undefined) return [name];
  return type.info.name === 'list' && !spec.multiple && !negated
    ? namedWords(run, command, createEntry(argument, '', true, -1))
    : cannotSpell(argument, sayOfSpelling('spellDefaultStays'));
}

/** The words that give one entry of a flag or an option under `command`. */
export function namedWords(run: Run, command: Command, entry: Entry): string[] {
  const { argument, text, on } = entry;
  const { kind, spec, type } = argument;
  const [name] = namesToSpell(argument, command);
  // Only a variable can give it, and a child process inherits that.
  if (!name) return [];
  if (!on) return offWords(run, command, entry);
  if (kind === 'flag') {
    const count = spec.count && text ? Number(type.parse(text, {})) : 1;
    return count > HIGHEST_COUNT
      ? cannotSpell(argument, sayOfSpelling('spellCountTooHigh'))
      : new Array(count).fill(name);
  }
  if (text === undefined) return [name];
  if (isLong(name) || traitOf(run.schema, 'shortEquals')) return [`${name}=${text}`];
  if (traitOf(run.schema, 'clusters') === false || traitOf(run.schema, 'dashes') === 'any') return [name, text];
  // Attached, such a text would be a near miss: `-o=x`, or `-output` beside `--output`.
  const mustStandApart = text[0] === '=' || !!argumentFor(command, `-${name}${splitAtEquals(text)[0]}`);
  if (mustStandApart && argument.needsValue) return [name, text];
  if (text) return [name + text];
  return argument.needsValue ? [name, ''] : cannotSpell(argument, sayOfSpelling('spellEmptyValue'));
}

/** The words for an option that takes several values at a time, which cannot be attached: as few occurrences as hold them. */
export function variadicWords(command: Command, argument: Argument, texts: readonly string[]): string[] {
  const [name] = namesToSpell(argument, command);
  const groups = Math.max(1, Math.ceil(texts.length / arityOf(argument.spec).max));
  const endOf = (group: number) => Math.floor((texts.length * group) / groups);
  return name
    ? Array.from({ length: groups }, (_, group) => [name, ...texts.slice(endOf(group), endOf(group + 1))]).flat()
    : [];
}

/** The texts that an entry gives. One for plain operands stands for a whole stretch of the line. */
export function textsOf(run: Run, { argument, text, at, last }: Entry): string[] {
  if (text !== undefined)
    return argument.kind === 'positional' && last > at && run.words[at] === text
      ? run.words.slice(at, last + 1)
      : [text];
  return argument.kind !== 'positional' || startsEmpty(argument)
    ? []
    : cannotSpell(argument, sayOfSpelling('spellDefaultStays'));
}
