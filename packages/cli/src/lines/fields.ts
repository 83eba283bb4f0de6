// Declares the argument that an `ArgumentInfo` describes, less what only the program's own code knows.

import { addTo, variablesOf } from '@argloom/base';
import { type ArgumentInfo, type Field, flag, option, positional, type Ref, type RelationInfo } from 'argloom';
import { formerIdsOf } from '../schema/arguments';
import { comparedSides } from '../schema/relations';
import { because, type FieldTable, workIn } from '../schema/tables';
import { converted, isCustom, samplesFor, typeOf } from './value-types';

/** How closely a stand-in follows the program. */
export interface Manner {
  readonly checksPaths: boolean;
  /** A line that somebody wrote may hold a real secret. One that `diff` makes up does not, and its values are compared. */
  readonly masksSecrets: boolean;
}

/** The rest of the program that an argument is declared in. */
export interface Surroundings extends Manner {
  readonly byKey: ReadonlyMap<string, ArgumentInfo>;
  refTo(argument: ArgumentInfo): Ref;
}

/** Whether the schema tells too little of an argument's values to compare them. */
const hidesValues = ({ secret, type }: ArgumentInfo): boolean => secret || isCustom(type);

/** The value behind a text in the schema. A negation and a value left out give booleans, whatever the type. */
function valueBehind({ type }: ArgumentInfo, text: string): unknown {
  return converted(type, text)?.value ?? (text === 'true' || text === 'false' ? text === 'true' : text);
}

function defaultOf(argument: ArgumentInfo): unknown {
  const { kind, type, multiple, threeStates, negations, default: shown, defaultValue = shown } = argument;
  if (kind === 'flag' && type.name === 'count') return Number(shown ?? 0);
  if (kind === 'flag') return threeStates ? null : shown === 'true';
  if (defaultValue === undefined) return undefined;
  if (defaultValue === 'false' && negations.length) return false;
  return multiple
    ? defaultValue.split(', ').map((text) => valueBehind(argument, text))
    : valueBehind(argument, defaultValue);
}

export const shortNameOf = ({ names }: ArgumentInfo): string | undefined =>
  names.find((name) => !name.startsWith('--'))?.slice(1);

function namesOf(argument: ArgumentInfo) {
  const { id, names, negations } = argument;
  const long = names.filter((name) => name.startsWith('--') && !negations.includes(name)).map((name) => name.slice(2));
  return { long: long.includes(id) && id, short: shortNameOf(argument), aliases: long.filter((name) => name !== id) };
}

function implicitValueOf(argument: ArgumentInfo): unknown {
  const { optionalValue, implicitValue } = argument;
  if (!optionalValue) return undefined;
  return implicitValue === undefined ? true : valueBehind(argument, implicitValue);
}

/** Pairs each link with its target. A target under several commands is listed once for each, and declared once. */
function withTargets<Link extends { arg: string }>(links: readonly Link[], { byKey }: Surroundings) {
  return links.flatMap((link, at) => {
    const target = byKey.get(link.arg);
    const isRepeat = target?.twins?.some(
      (key) => key !== link.arg && links.slice(0, at).some(({ arg }) => arg === key),
    );
    return target && !isRepeat ? [{ link, target }] : [];
  });
}

const relationSpecs = (owner: ArgumentInfo, relations: readonly RelationInfo[], around: Surroundings) =>
  withTargets(relations, around)
    .filter(({ link }) => !comparedSides(owner, link, around.byKey).some(({ argument }) => hidesValues(argument)))
    .map(
      ({ link: { when, ifValue, hasValue }, target }) =>
        ({ arg: around.refTo(target), when, ifValue, hasValue }) satisfies Record<keyof RelationInfo, unknown>,
    );

/** The schema masks what a secret subset gets, so any text that has the same effect stands for that. */
const subsetSpecs = ({ subsets }: ArgumentInfo, around: Surroundings) =>
  withTargets(subsets, around).map(({ link: { value, turnsOff }, target }) => {
    const arg = around.refTo(target);
    if (!target.secret || value === undefined) return { arg, value };
    return { arg, value: turnsOff ? 'false' : samplesFor(target).find((text) => converted(target.type, text)) };
  });

/** A rule's name is its spec field. */
function tagsByRule({ sets }: ArgumentInfo) {
  const tags = new Map<string, string[]>();
  for (const { rule, tag } of sets) addTo(tags, rule, tag);
  return Object.fromEntries(tags);
}

/** Gives a part of the spec, or `false` for a kind of argument that has no such part. */
type SpecPart = (argument: ArgumentInfo, around: Surroundings) => object | false;

const SPEC_PARTS = workIn<SpecPart>({
  ...because('They say where it is declared, which `declareProgram` sees to.', 'id', 'command', 'twins', 'builtin'),
  kind: 'It chooses the function that is given the spec.',
  ...because('The registry derives them from the names.', 'key', 'label'),
  names: (argument) => argument.kind !== 'positional' && namesOf(argument),
  formerly: (argument) => !!argument.formerly && { formerly: formerIdsOf(argument) },
  negations: ({ kind, negations }) => kind !== 'positional' && { negatable: negations.length > 0 },
  position: ({ kind, position }) => kind === 'positional' && { index: position },
  takes: ({ kind, takes }) => kind === 'positional' && { takes },
  type: ({ kind, type }, { checksPaths }) =>
    kind === 'flag' ? { count: type.name === 'count' } : { type: typeOf(type, checksPaths) },
  placeholder: ({ kind, placeholder }) => kind !== 'flag' && { valueName: placeholder?.slice(1, -1) },
  multiple: ({ kind, multiple }) => kind !== 'flag' && { multiple },
  repeats: ({ kind, repeats }) => kind === 'option' && { lastWins: repeats === 'last' },
  variadic: ({ kind, variadic }) => kind === 'option' && { variadic },
  implicitValue: (argument) => argument.kind === 'option' && { implicitValue: implicitValueOf(argument) },
  optionalValue: 'It is declared with `implicitValue`.',
  default: (argument) => ({ default: defaultOf(argument) }),
  ...because('They are declared with `default`.', 'defaultValue', 'threeStates'),
  required: ({ required }) => ({ required }),
  hidden: ({ hidden }) => ({ hidden }),
  advanced: ({ advanced }) => ({ advanced }),
  env: (argument) => !!argument.env && { env: variablesOf(argument) },
  variables: 'They are declared with `env`.',
  loads: 'A stand-in runs no code, so it knows nothing of what a module declares.',
  deprecated: ({ deprecated }) => ({ deprecated }),
  shadows: ({ shadows }) => ({ shadows }),
  dependsOn: (argument, around) => ({ dependsOn: relationSpecs(argument, argument.dependsOn, around) }),
  conflictsWith: (argument, around) => ({ conflictsWith: relationSpecs(argument, argument.conflictsWith, around) }),
  subsets: (argument, around) => ({ subsets: subsetSpecs(argument, around) }),
  sets: tagsByRule,
  secret: ({ secret }, { masksSecrets }) => masksSecrets && secret && { secret },
  ...because("They stand for the program's own code.", 'computedDefault', 'defaultIsFunction', 'hasValidator'),
  checks: 'A stand-in has no validators.',
  ...because('They are for comparing, and cannot be read back.', 'defaultLiteral', 'implicitLiteral'),
  ...because('Only help shows them.', 'help', 'title', 'defaultText'),
  prefix: 'The id and the names include it.',
} satisfies FieldTable<ArgumentInfo, SpecPart>);

export function fieldOf(argument: ArgumentInfo, around: Surroundings): Field {
  // The compiler cannot follow a spec that is made from data, but the registry checks it.
  const declare = { flag, option, positional }[argument.kind] as (spec: object) => Field;
  return declare(Object.assign({}, ...SPEC_PARTS.map((part) => part(argument, around))));
}
