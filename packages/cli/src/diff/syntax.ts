import type { ArgumentInfo } from 'argloom';
import type { Traits } from 'argloom/syntax';
import type { Scope } from '../logic/scope';
import type { Changes } from './changes';
import { hasNameLikeCluster } from './lookalikes';
import { acceptsOperands } from './policies';
import { spellingsFor } from './spellings';

type Value = string | boolean | undefined;

/** A trait of `argloom/syntax`, and the programs whose valid lines a change of it reads otherwise. */
interface Trait {
  /** From the value that reads the fewest spellings to the one that reads the most. */
  readonly values: readonly Value[];
  /** Its value without a plugin, if that is not the first. */
  readonly plain?: Value;
  lossBreaks(before: Scope, old: Value, now: Value): boolean;
  gainBreaks(before: Scope, now: Value, old: Value): boolean;
}

const isShort = (name: string) => !name.startsWith('--');
const hasAny = (test: (argument: ArgumentInfo) => boolean) => (scope: Scope) => scope.active.some(test);
const hasFlag = hasAny(({ kind, builtin }) => kind === 'flag' && !builtin);
const hasPlainFlag = hasAny(({ kind, builtin, negations }) => kind === 'flag' && !builtin && !negations.length);
const hasOptionalValue = hasAny(({ optionalValue, variadic }) => optionalValue && !variadic);
const hasShortOptional = hasAny(
  ({ optionalValue, variadic, names }) => (optionalValue || variadic?.min === 0) && names.some(isShort),
);
const hasShort = hasAny(({ names }) => names.some(isShort));
const hasShortOption = hasAny(({ kind, names }) => kind === 'option' && names.some(isShort));
const takesSeveral = ({ variadic }: ArgumentInfo) => !!variadic && variadic.max !== 1;
const hasInteger = hasAny(({ type }) => ['integer', 'bigInteger'].includes((type.item ?? type).name));
const hasPairs = hasAny(({ kind, type }) => kind === 'option' && type.name === 'pairs');
const hasNames = hasAny(({ names }) => names.length > 0);

/** Then a spelling that is new was valid already, as an unknown option. */
const keepsUnknown = ({ policies }: Scope) => policies.unknownOptions === 'keep';

const TRAITS: Record<string, Trait> = {
  flagValues: {
    values: [false, 'attached', 'separate'],
    lossBreaks: hasFlag,
    gainBreaks: (scope, now) => now === 'separate' && hasFlag(scope) && acceptsOperands(scope),
  },
  optionalValues: {
    values: ['equals', 'attached', 'separate'],
    plain: 'attached',
    lossBreaks: (scope, old, now) =>
      (old === 'separate' && hasOptionalValue(scope)) || (now === 'equals' && hasShortOptional(scope)),
    gainBreaks: (scope, now, old) =>
      (old === 'equals' && hasShortOptional(scope)) ||
      (now === 'separate' &&
        scope.active.some((one) => one.optionalValue && !one.variadic && mayPrecedeWord(scope, one))),
  },
  greedyValues: {
    values: [false, true],
    lossBreaks: hasAny(takesSeveral),
    gainBreaks: (scope) => scope.active.some((one) => takesSeveral(one) && mayPrecedeWord(scope, one)),
  },
  shortEquals: { values: [false, true], lossBreaks: hasShortOption, gainBreaks: hasShortOption },
  dashes: {
    values: ['exact', 'double', 'any'],
    lossBreaks: (scope, old) => (old === 'any' ? hasNames(scope) : hasShort(scope)),
    gainBreaks: (scope, now) =>
      keepsUnknown(scope) || (now === 'any' && scope.schema.syntax?.clusters !== false && hasNameLikeCluster(scope)),
  },
  clusters: { values: [false, true], plain: true, lossBreaks: hasShort, gainBreaks: keepsUnknown },
  nameCase: {
    values: ['exact', 'camel', 'any'],
    lossBreaks: (scope, old) =>
      old === 'any' ? hasNames(scope) : scope.active.some(({ names }) => names.some((name) => /\w-|[A-Z]/.test(name))),
    gainBreaks: keepsUnknown,
  },
  negations: {
    values: ['declared', 'all'],
    lossBreaks: hasPlainFlag,
    gainBreaks: (scope) => keepsUnknown(scope) && hasPlainFlag(scope),
  },
  // Each argument's own `repeats` shows what this one changes.
  repeats: { values: ['error', 'last'], lossBreaks: () => false, gainBreaks: () => false },
  unknownValues: { values: [false, true], lossBreaks: keepsUnknown, gainBreaks: keepsUnknown },
  octal: { values: [false, true], lossBreaks: hasInteger, gainBreaks: hasInteger },
  splitsPairs: { values: [false, true], lossBreaks: hasPairs, gainBreaks: hasPairs },
  warnsOfSlips: { values: [false, true], lossBreaks: ({ schema }) => !schema.nearMisses, gainBreaks: () => false },
} satisfies Record<keyof Traits, Trait>;

/** Whether an operand or a command's name can come right after an option on a valid line. */
export const mayPrecedeWord = (scope: Scope, option: ArgumentInfo): boolean =>
  acceptsOperands(scope) || option.command !== scope.command;

/** The traits that decide which words are names. */
const OF_NAMES = ['dashes', 'clusters', 'nameCase', 'negations'];

/** Whether a word that is no exact name has a meaning, or is refused, by how much it looks like one. */
const judgesLookalikes = ({ schema, policies }: Scope) => policies.abbreviations || schema.nearMisses === 'error';

export function compareSyntax(before: Scope, after: Scope, changes: Changes): void {
  const [was = {}, is = {}] = [before.schema.syntax, after.schema.syntax];
  for (const name of Object.keys({ ...was, ...is })) {
    const trait = Object.hasOwn(TRAITS, name) ? TRAITS[name] : undefined;
    const plain = trait?.plain ?? trait?.values[0];
    const [old, now] = [was[name] ?? plain, is[name] ?? plain];
    if (old === now) continue;
    const [from = -1, to = -1] = [old, now].map((value) => trait?.values.indexOf(value));
    // Nothing is known of another plugin's trait, so any change of it counts.
    const breaks =
      !trait ||
      from < 0 ||
      to < 0 ||
      (to < from ? trait.lossBreaks(before, old, now) : trait.gainBreaks(before, now, old));
    const text = `the syntax trait ${name} changed from ${old ?? 'none'} to ${now ?? 'none'}`;
    if (breaks)
      changes.add('syntax-changed', text, { attempts: trait ? spellingsFor(name as keyof Traits, before) : [] });
    else if (OF_NAMES.includes(name) && judgesLookalikes(after))
      changes.add('reading-changed', `${text}, which may change what passes for a name`);
  }
}
