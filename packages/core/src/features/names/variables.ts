// The variables that `envPrefix` gives an argument besides its first: for other spellings of its name, and for former names.

import { describeSource, groupBy } from '@argloom/base';
import { deprecation, report } from '../../model/diagnostics/report';
import { canMeet } from '../../model/schema/commands';
import { kebabCase, variableFor, variablePrefix, withPrefix } from '../../model/schema/names';
import type { Variable } from '../../records/plugin';
import type { Argument } from '../../records/schema';
import type { Draft, Run } from '../../records/state';

export type Lookup = (variable: string) => Partial<Variable> | undefined;

export const hasOtherSpellings = ({ id, spec, env }: Argument): boolean =>
  !!env && (!!spec.formerly || (!spec.env && /[A-Z.]/.test(id)));

/**
 * For `a.dataDir`: `APP_A_DATADIR`, `APP_A_DATA_DIR`, and both with two underscores for the dot, as yargs has it.
 * A simpler name gives the same variable several times.
 */
function spellingsOf(envPrefix: string, name: string): string[] {
  const both = [name, /[A-Z]/.test(name) ? kebabCase(name) : name];
  return [...both, ...both.map((one) => one.replaceAll('.', '__'))].map((one) => variableFor(envPrefix, one));
}

/** The variables of an argument's name of today: those that it declares, or else those that `envPrefix` would give it. */
export const ownVariables = (envPrefix: string, { id, spec: { env } }: Argument): string[] =>
  env ? [env].flat() : spellingsOf(envPrefix, id);

/** The variables that some aliases or former names of an argument have, or would have. */
export const variablesOfNames = (envPrefix: string, { group }: Argument, names: readonly string[] = []): string[] =>
  names.flatMap((name) => spellingsOf(envPrefix, withPrefix(group.options, String(name))));

/**
 * A variable that another argument has already stays that one's. Only a former one may be shared with another command's
 * argument, as it was before the renaming. One that two arguments on the same line would gain goes to neither.
 */
export function addDerivedVariables(draft: Draft, envPrefix: string): void {
  const wantedBy = (one: Argument) => [
    ...ownVariables(envPrefix, one),
    ...variablesOfNames(envPrefix, one, one.spec.formerly),
  ];
  const isUnderPrefix = (one: Argument) => one.variables.some((name) => name.startsWith(variablePrefix(envPrefix)));
  const wanting = draft.arguments.filter((one) => hasOtherSpellings(one) && isUnderPrefix(one));
  const holders = groupBy(draft.arguments, ({ variables }) => variables);
  const heirs = groupBy(wanting, wantedBy);
  for (const argument of wanting) {
    const own = ownVariables(envPrefix, argument);
    const isRival = (other: Argument) => other.id !== argument.id && canMeet(other.command, argument.command);
    const isFree = (name: string) =>
      ![holders, heirs].some((table) => table.get(name)?.some(isRival)) && !(own.includes(name) && holders.has(name));
    const held = argument.variables;
    argument.variables = [...new Set(wantedBy(argument))].filter((name) => held.includes(name) || isFree(name));
    // Of a name in camel case, help shows the spelling with an underscore between the words.
    if (!argument.spec.env) argument.env = argument.variables.find((name) => name === own[1]) ?? argument.env;
  }
}

/** Warns where `name`, the variable that counts in a layer, is a former one, or hides another value in another spelling. */
export function warnOfVariable(run: Run, argument: Argument, name: string, lookup: Lookup): void {
  const own = ownVariables(run.schema.settings.envPrefix ?? '', argument);
  const subject = (variable: string) => `the variable ${describeSource({ ...lookup(variable), name: variable })}`;
  const differs = (other: string) => (lookup(other)?.text || lookup(name)?.text) !== lookup(name)?.text;
  const hidden = !argument.spec.env && argument.variables.find((other) => own.includes(other) && differs(other));
  if (!own.includes(name)) report(run, { ...deprecation(subject(name), `use ${argument.env}`), argument });
  else if (hidden) {
    const message = `${subject(hidden)} is not read, since ${name} is set too`;
    report(run, { code: 'near-miss', message, tip: 'unset one of them', argument, severity: 'warning' });
  }
}
