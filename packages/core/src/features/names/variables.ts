// The variables that `envPrefix` gives an argument besides its first: for a name in camel case, and for former names.

import { describeSource, groupBy, variablesOf } from '@argloom/base';
import { deprecation, report } from '../../model/diagnostics/report';
import { canMeet } from '../../model/schema/commands';
import { kebabCase, shownVariable, variableFor, withPrefix } from '../../model/schema/names';
import type { Variable } from '../../records/plugin';
import type { Argument } from '../../records/schema';
import type { Draft, Run } from '../../records/state';

export type Lookup = (variable: string) => Partial<Variable> | undefined;

const hasCapitals = (name: string) => /[A-Z]/.test(name);

export const hasOtherSpellings = ({ id, spec, env }: Argument): boolean =>
  !!env && spec.env === undefined && (!!spec.formerly || hasCapitals(id));

/** For `dataDir`: `APP_DATADIR`, then `APP_DATA_DIR`. Any other name gives its one variable twice. */
const bothVariables = (envPrefix: string, name: string): string[] =>
  [name, hasCapitals(name) ? kebabCase(name) : name].map((words) => variableFor(envPrefix, words));

/** The variables that some aliases or former names of an argument have, or would have. */
export const variablesOfNames = (envPrefix: string, { group }: Argument, names: readonly string[] = []): string[] =>
  names.flatMap((name) => bothVariables(envPrefix, withPrefix(group.options, String(name))));

/**
 * A variable that another argument has already stays that one's. Only a former one may be shared with another command's
 * argument, as it was before the renaming. One that two arguments on the same line would gain goes to neither.
 */
export function addDerivedVariables(draft: Draft, envPrefix: string): void {
  const ownOf = ({ id }: Argument) => bothVariables(envPrefix, id);
  const wantedBy = (one: Argument) => [...ownOf(one), ...variablesOfNames(envPrefix, one, one.spec.formerly)];
  const wanting = draft.arguments.filter(hasOtherSpellings);
  const holders = groupBy(draft.arguments, variablesOf);
  const heirs = groupBy(wanting, wantedBy);
  for (const argument of wanting) {
    const [first, inWords = ''] = ownOf(argument);
    const isRival = (other: Argument) => other.id !== argument.id && canMeet(other.command, argument.command);
    const isFree = (name: string) =>
      ![holders, heirs].some((table) => table.get(name)?.some(isRival)) && !(name === inWords && holders.has(name));
    argument.variables = [...new Set(wantedBy(argument))].filter((name) => name === first || isFree(name));
    if (argument.variables.includes(inWords)) argument.shownEnv = inWords;
  }
}

/** Warns where `name`, the derived variable that a layer sets, is a former one, or hides another value of the one in help. */
export function warnOfVariable(run: Run, argument: Argument, name: string, lookup: Lookup): void {
  const shown = shownVariable(argument) ?? '';
  const subject = (variable: string) => `the variable ${describeSource({ ...lookup(variable), name: variable })}`;
  const hidden = lookup(shown)?.text;
  if (name === shown || argument.spec.env) return;
  if (name !== argument.env) report(run, { ...deprecation(subject(name), `use ${shown}`), argument });
  else if (hidden && hidden !== lookup(name)?.text) {
    const message = `${subject(shown)} is not read, since ${name} is set too`;
    report(run, { code: 'near-miss', message, tip: 'unset one of them', argument, severity: 'warning' });
  }
}
