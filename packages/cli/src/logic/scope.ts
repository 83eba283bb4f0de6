import { addTo, remember } from '@argloom/base';
import type { ArgumentInfo, SchemaInfo } from 'argloom';
import { argumentsUnder, isApart, type Policies, policiesUnder, positionalsOf } from '../schema/commands';
import type { Literal } from './solver';

/** Numbers the variables. An argument's own variable means that it ends up set. */
export class Variables {
  readonly #numbers = new Map<string, number>();
  #count = 0;

  fresh(): number {
    return ++this.#count;
  }

  named(name: string): number {
    return remember(this.#numbers, name, () => this.fresh());
  }
}

/** The arguments of one command, and the logic of its lines. */
export interface Scope {
  readonly schema: SchemaInfo;
  readonly command: string;
  readonly policies: Policies;
  readonly active: readonly ArgumentInfo[];
  readonly byKey: ReadonlyMap<string, ArgumentInfo>;
  readonly positionals: readonly ArgumentInfo[];
  /** The positionals that operands are dealt to, and the one that takes the words after `--`. */
  readonly dealt: readonly ArgumentInfo[];
  readonly afterDashes: ArgumentInfo | undefined;
  /** By key: the active arguments whose subsets turn it on, and those whose subsets turn it off. */
  readonly parents: ReadonlyMap<string, readonly ArgumentInfo[]>;
  readonly offParents: ReadonlyMap<string, readonly ArgumentInfo[]>;
  readonly variables: Variables;
  isSet(argument: ArgumentInfo): Literal;
  /** Whether a word of the line gives it. For a flag or an option that nothing else sets, the same as `isSet`. */
  isTyped(argument: ArgumentInfo): Literal;
  /** Whether it ends up turned off, rather than left at its default. */
  isOff(argument: ArgumentInfo): Literal;
  /** Whether its final value is this one. */
  has(argument: ArgumentInfo, value: string): Literal;
  /** Whether the user has a word that turns it off. */
  canTurnOff(argument: ArgumentInfo): boolean;
  /** Whether a key is that of an active argument under another of its group's commands. */
  isTwin(key: string): boolean;
  labelOf(key: string): string;
}

/** The subsets that an argument turns on or off. Of two for the same flag, the later counts. */
export const effectsOf = ({ subsets }: ArgumentInfo): [key: string, turnsOn: boolean][] => [
  ...new Map(subsets.map(({ arg, turnsOff }) => [arg, !turnsOff])),
];

/** The keys of the arguments that have to be typed before this one. */
export const mustFollow = (argument: ArgumentInfo | undefined): string[] =>
  argument?.dependsOn.filter(({ when }) => when === 'parse').map(({ arg }) => arg) ?? [];

export function scopeOf(schema: SchemaInfo, command: string, variables = new Variables(), namespace = ''): Scope {
  const active = argumentsUnder(schema, command);
  const parents = new Map<string, ArgumentInfo[]>();
  const offParents = new Map<string, ArgumentInfo[]>();
  for (const parent of active)
    for (const [key, turnsOn] of effectsOf(parent)) addTo(turnsOn ? parents : offParents, key, parent);
  const byKey = new Map(active.map((argument) => [argument.key, argument]));
  const isSet = ({ key }: ArgumentInfo) => variables.named(`${namespace}set ${key}`);
  const twins = new Set(active.flatMap(({ key, twins: all = [] }) => all.filter((one) => one !== key)));
  const positionals = positionalsOf(active);
  const negatesFlags = schema.syntax?.negations === 'all';
  return {
    schema,
    command,
    policies: policiesUnder(schema, command),
    active,
    byKey,
    positionals,
    dealt: positionals.filter((argument) => !isApart(argument)),
    afterDashes: positionals.find(isApart),
    parents,
    offParents,
    variables,
    isSet,
    isTyped: (argument) =>
      argument.kind === 'positional' || parents.has(argument.key)
        ? variables.named(`${namespace}typed ${argument.key}`)
        : isSet(argument),
    isOff: ({ key }) => variables.named(`${namespace}off ${key}`),
    has: ({ key }, value) => variables.named(`${namespace}value ${key}=${value}`),
    canTurnOff: ({ kind, names, negations }) =>
      negations.length > 0 ||
      (kind === 'flag' &&
        (!!schema.syntax?.flagValues || (negatesFlags && names.some((name) => name.startsWith('--'))))),
    isTwin: (key) => twins.has(key),
    labelOf: (key) => (byKey.has(key) ? `'${byKey.get(key)?.label}'` : `'${key}', which belongs to another command`),
  };
}
