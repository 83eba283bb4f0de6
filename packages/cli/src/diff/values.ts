// Whether a text that both versions accept still gives the same value.

import type { ArgumentInfo, TypeInfo } from 'argloom';
import { bare, twice, withTexts } from '../lines/attempt';
import { samplesFor } from '../lines/value-types';
import type { TypeTable } from '../schema/tables';
import { type Remark, remark } from './changes';
import type { Pair, Versions } from './match';

/** Whether both schemas are recent enough to have `plugins`, and with it the literals and the values of choices. */
const areExact = ({ before, after }: Versions) => !!before.schema.plugins && !!after.schema.plugins;

type Rule = (before: TypeInfo, after: TypeInfo, isExact: boolean) => boolean;

const sameName: Rule = (before, after) => before.name === after.name;

const sameItems: Rule = (before, after, isExact) =>
  before.name === after.name && !!before.item && !!after.item && keepsValues(before.item, after.item, isExact);

const isIdentical: Rule = (before, after) => JSON.stringify(before) === JSON.stringify(after);

const sameChoices: Rule = ({ choices = [], values }, after, isExact) => {
  const spellsItsNumber = (word: string, at: number) => /^-?\d+$/.test(word) && values?.[at] === Number(word);
  if (after.name === 'integer' || after.name === 'float') return !after.radix && choices.every(spellsItsNumber);
  if (after.name !== 'choice') return false;
  const givenNow = new Map(after.choices?.map((word, at) => [word, after.values?.[at] ?? word]));
  const isKept = (word: string, at: number) =>
    isExact ? givenNow.get(word) === (values?.[at] ?? word) : givenNow.has(word);
  // A choice is also found in another case, unless a new one is spelled like it.
  const [exact, folded] = [new Set(choices), new Set(choices.map((word) => word.toLowerCase()))];
  return choices.every(isKept) && !after.choices?.some((word) => !exact.has(word) && folded.has(word.toLowerCase()));
};

/** For each type, the changes that leave its values alone. What a change refuses is for `narrowings` to tell. */
const RULES: TypeTable<Rule> = {
  string: sameName,
  float: sameName,
  // Naming base 10 ends `0x` and the like. `number-format-changed` says the same of a float.
  integer: (before, after) => after.name === 'integer' && (!after.radix || after.radix === before.radix),
  bigInteger: sameName,
  boolean: sameName,
  count: sameName,
  choice: sameChoices,
  list: sameItems,
  pairs: sameItems,
  path: (before, after) => (after.name === 'path' || after.name === 'string') && !before.home === !after.home,
  url: sameName,
  date: sameName,
  duration: sameName,
  bytes: sameName,
  json: isIdentical,
  custom: isIdentical,
};

const keepsValues: Rule = (before, after, isExact) => RULES[before.name](before, after, isExact);

export function changedValues(pair: Pair): Remark[] {
  const { old, now, attempt } = pair;
  const change = old.type.name === now.type.name ? 'has changed' : `is now ${now.type.name}, not ${old.type.name}`;
  const texts = samplesFor(old).flatMap((text) => [text, text.toUpperCase()]);
  return remark(
    !keepsValues(old.type, now.type, areExact(pair)),
    'value-changed',
    `may give other values, as its type ${change}`,
    [{ ...attempt, spell: twice(old) }, ...withTexts(attempt, [...texts, '~/PATH', '0x1'])],
  );
}

export const changedMultiple = ({ old, now, attempt }: Pair): Remark[] =>
  remark(
    old.multiple !== now.multiple,
    'value-changed',
    now.multiple ? 'now gives an array, with an item for each word' : 'no longer gives an item for each word',
    withTexts(attempt, [`a${now.type.separator ?? ','}b`]),
  );

export function changedImplicitValue(pair: Pair): Remark[] {
  const { old, now, attempt } = pair;
  if (!old.optionalValue || !now.optionalValue) return [];
  const attempts = [{ ...attempt, spell: bare }];
  if (old.implicitValue !== now.implicitValue && old.secret === now.secret)
    return remark(true, 'implicit-value-changed', `now means '${now.implicitValue}' without a value`, attempts);
  const isChanged = areExact(pair) ? old.implicitLiteral !== now.implicitLiteral : old.secret !== now.secret;
  return remark(isChanged, 'value-changed', `now gives ${now.implicitLiteral ?? 'a secret'} without a value`, attempts);
}

/** A computed default is known only by its text. Any other is compared by value, whatever help calls it. */
function shownDefault({ kind, default: shown, defaultText, computedDefault, threeStates }: ArgumentInfo) {
  if (computedDefault) return `a computed one${defaultText ? ` (${defaultText})` : ''}`;
  return shown ?? (threeStates ? 'null' : kind === 'flag' ? 'false' : undefined);
}

/** The default before and after, in the plainest words that tell the two apart. */
function differingDefaults(pair: Pair): (string | undefined)[] | undefined {
  const both = [pair.old, pair.now];
  const shown = both.map(shownDefault);
  const literals = both.map(({ defaultLiteral }) => defaultLiteral);
  const differ = ([was, is]: readonly unknown[]) => was !== is;
  const isComputed = both.some(({ computedDefault }) => computedDefault);
  const isReadable = !both.some(({ secret }) => secret) && !shown.includes('none');
  if (!areExact(pair)) return differ(shown) ? shown : undefined;
  // A collection starts out empty, so that is a change of its type and is told as one.
  const isReshaped = differ(both.map(({ multiple, type }) => `${multiple} ${type.item ? type.name : ''}`));
  if (isReshaped && !isComputed && literals.every((text = '[]') => /^(Map)?\[\]$/.test(text))) return undefined;
  if (differ(shown) && (isComputed || (isReadable && differ(literals)))) return shown;
  return differ(literals) ? literals : undefined;
}

export function changedDefault(pair: Pair): Remark[] {
  const { old, now, before } = pair;
  // A change of kind is a break already.
  const defaults = old.kind === now.kind && differingDefaults(pair);
  if (!defaults) return [];
  const [was, is] = defaults;
  const change =
    is === undefined ? `no longer has the default ${was}` : `changed its default from ${was ?? 'nothing'} to ${is}`;
  const text = old.secret === now.secret ? change : 'may have another default, which cannot be told as one is secret';
  return [{ code: 'default-changed', text, attempts: [{ command: before.command, unset: [old] }], about: [old] }];
}
