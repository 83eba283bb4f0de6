// The variables that `envPrefix` gives an argument besides its first: for other spellings of its name, for aliases and for former names.

import { groupBy, placeIn, sayShared } from '@argloom/base';
import { deprecation, noteMiss, report } from '../../model/diagnostics/report';
import { complain } from '../../model/draft/complain';
import { canMeet, isWithin } from '../../model/schema/commands';
import { kebabCase, quotedLabel, variableFor, variablePrefix, withPrefix } from '../../model/schema/names';
import type { Variable } from '../../records/plugin';
import type { Argument, Command } from '../../records/schema';
import type { Draft, Run } from '../../records/state';

export type Lookup = (variable: string) => Partial<Variable> | undefined;

export const hasOtherSpellings = ({ id, spec, env }: Argument): boolean =>
  !!env && (!!spec.formerly || !!spec.aliases || (!spec.env && /[A-Z.]/.test(id)));

/**
 * For `a.dataDir`: `APP_A_DATADIR`, `APP_A_DATA_DIR`, and both with two underscores for the dot, as yargs has it.
 * A simpler name gives the same variable several times.
 */
function spellingsOf(envPrefix: string, name: string): string[] {
  const both = [name, /[A-Z]/.test(name) ? kebabCase(name) : name];
  return [...both, ...both.map((one) => one.replaceAll('.', '__'))].map((one) => variableFor(envPrefix, one));
}

/** What the variables of a declaration follow from. */
type Named = Pick<Argument, 'id' | 'spec' | 'group'>;

/** The spellings of each of some aliases or former names. */
const spellingsOfEach = (envPrefix: string, { group }: Named, names: readonly string[] = []): string[][] =>
  names.map((name) => spellingsOf(envPrefix, withPrefix(group.options, String(name))));

/** The spellings of each name that an argument has today. Each variable that its spec declares is a name by itself. */
function currentNames(envPrefix: string, argument: Named): string[][] {
  const { env, aliases } = argument.spec;
  const own = env ? [env].flat().map((name) => [name]) : [spellingsOf(envPrefix, argument.id)];
  return [...own, ...spellingsOfEach(envPrefix, argument, aliases)];
}

const everyName = (envPrefix: string, argument: Named): string[][] => [
  ...currentNames(envPrefix, argument),
  ...spellingsOfEach(envPrefix, argument, argument.spec.formerly),
];

/** Every variable that an argument's names would give it, in the order that they are read. */
export const wantedVariables = (envPrefix: string, argument: Named): string[] => [
  ...new Set(everyName(envPrefix, argument).flat()),
];

/** A further variable is withheld on a line where another argument has it, or would gain it too. */
export function addDerivedVariables(draft: Draft, envPrefix: string): void {
  const isUnderPrefix = (one: Argument) => one.variables.some((name) => name.startsWith(variablePrefix(envPrefix)));
  const wanting = new Set(draft.arguments.filter((one) => hasOtherSpellings(one) && isUnderPrefix(one)));
  const claims = groupBy(draft.arguments, (one) =>
    wanting.has(one) ? wantedVariables(envPrefix, one) : one.variables,
  );
  for (const argument of wanting) {
    const { id, spec, command, variables: held } = argument;
    const rivalsFor = (name: string) =>
      held.includes(name)
        ? []
        : (claims.get(name) ?? []).filter((one) => one.id !== id && canMeet(one.command, command));
    const isOnEveryLine = (rival: Argument) => isWithin(command, rival.command);
    argument.variables = wantedVariables(envPrefix, argument).filter((name) => !rivalsFor(name).some(isOnEveryLine));
    argument.withheld = argument.variables.flatMap((name) =>
      rivalsFor(name).map((rival) => ({ name, under: rival.command })),
    );
    // Of a name in camel case, help shows the spelling with an underscore between the words.
    const [, readable = ''] = spellingsOf(envPrefix, id);
    if (!spec.env && !rivalsFor(readable).length) argument.env = readable;
  }
}

/** The variables that can set an argument on a line that has chosen `command`. */
export const variablesUnder = (command: Command, { variables, withheld }: Argument): readonly string[] =>
  withheld.length
    ? variables.filter((variable) => !withheld.some(({ name, under }) => name === variable && isWithin(command, under)))
    : variables;

/** A subclass under another prefix inherits its base's `env`, so both would get one value, as a replica would the primary's host. */
export function checkInheritedVariables(draft: Draft, declaring: readonly Argument[]): void {
  for (const heirs of groupBy(declaring, ({ declaration }) => [declaration.spec]).values()) {
    for (const [at, a] of heirs.entries()) {
      const b = heirs
        .slice(0, at)
        .find((one) => one.field === a.field && one.id !== a.id && canMeet(one.command, a.command));
      const cure = "declare the field again with another 'env', or use adjust() or envPrefix";
      if (b)
        complain(draft, `${quotedLabel(b)} and ${quotedLabel(a)} both inherit the variable ${a.env}; ${cure}`, [b, a]);
    }
  }
}

/** Objects where `name`, the variable that counts in a layer, is a former one, or hides another value in another spelling. */
export function checkVariable(run: Run, argument: Argument, name: string, lookup: Lookup): void {
  const { envPrefix = '' } = run.schema.settings;
  const placeOf = (variable: string) => placeIn({ ...lookup(variable), name: variable });
  if (!currentNames(envPrefix, argument).flat().includes(name))
    report(run, {
      ...deprecation(
        sayShared('theVariable', { variable: placeOf(name) }),
        sayShared('useInstead', { name: argument.env ?? '' }),
      ),
      argument,
    });
  if (run.plan.some((entry) => entry.argument === argument)) return;
  const spellings = everyName(envPrefix, argument).find((ofOneName) => ofOneName.includes(name));
  const text = lookup(name)?.text;
  const differs = (other: string) => spellings?.includes(other) && (lookup(other)?.text || text) !== text;
  const hidden = variablesUnder(run.command, argument).find(differs);
  if (!hidden) return;
  const message = sayShared('variablesDisagree', {
    variable: placeOf(hidden),
    name: quotedLabel(argument),
    other: name,
  });
  noteMiss(run, { at: -1, message, tip: sayShared('unsetOne'), argument, sureness: 'certain' });
}
