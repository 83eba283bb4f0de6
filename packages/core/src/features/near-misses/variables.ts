// Variables under `envPrefix` that no argument of the line reads, but that were probably meant for one.

import { closest, describeSource, groupBy } from '@argloom/base';
import { contextOf } from '../../model/calls/plugins';
import { isWindows } from '../../model/host/process';
import { variablePrefix } from '../../model/schema/names';
import { viewIn } from '../../model/schema/view';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { type Lookup, ownVariables, variablesOfNames } from '../names/variables';
import { noteMiss } from './outcome';

/** How many pairs of a stray and a declared name are compared. Strays that would go beyond that get no warning. */
const MOST_COMPARED = 200_000;

/** Arguments by the names of variables. The prefix is left out of those, or it would make any two look alike. */
type ByEnding = ReadonlyMap<string, Argument[]>;

/** What a stray variable is compared with. */
interface Candidates {
  readonly prefix: string;
  /** The variables that anything reads, under any command. None of them is a typo. */
  readonly declared: ReadonlySet<string>;
  /** The line's arguments, by the variable that is read first. */
  readonly byFirst: ByEnding;
  /** The same by every other variable that a user could expect: of another spelling, an alias or a former name. */
  readonly byExpected: ByEnding;
}

function candidatesIn(run: Run, envPrefix: string): Candidates {
  const prefix = variablePrefix(envPrefix);
  const byEnding = (variablesOf: (argument: Argument) => readonly string[]) =>
    groupBy(viewIn(run).withEnv, (argument) =>
      variablesOf(argument).flatMap((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : [])),
    );
  const expectedOf = (argument: Argument) => {
    const { aliases = [], formerly = [] } = argument.spec;
    const spellings = ownVariables(envPrefix, argument).filter((name) => name !== argument.variables[0]);
    return [...spellings, ...variablesOfNames(envPrefix, argument, [...aliases, ...formerly])];
  };
  return {
    prefix,
    declared: contextOf(run).variableNames(),
    byFirst: byEnding(({ variables }) => variables.slice(0, 1)),
    byExpected: byEnding(expectedOf),
  };
}

/** The argument that a stray was meant for, and the variable to write in its place. */
interface Meant {
  readonly argument: Argument;
  readonly variable: string | undefined;
  /** Whether the stray is a typo of a variable that is read first. No weaker likeness ever refuses a line. */
  readonly isTypo: boolean;
}

function meantBy(stray: string, { prefix, declared, byFirst, byExpected }: Candidates): Meant | undefined {
  const ending = stray.slice(prefix.length);
  const nearestIn = (table: ByEnding) =>
    declared.has(stray) ? undefined : table.get(closest(ending, table.keys(), true) ?? '')?.at(-1);
  const misspelt = nearestIn(byFirst);
  const isTypo = !!misspelt;
  const [expecting] = byExpected.get(ending) ?? [];
  if (expecting) return { argument: expecting, variable: expecting.env, isTypo };
  // A plugin may read a secret from the file that its variable with `_FILE` names.
  const hasFile = ({ variables }: Argument) => declared.has(`${variables[0]}_FILE`);
  const fromFile = !declared.has(stray) && byExpected.get(ending.replace(/_FILE$/, ''))?.find(hasFile);
  if (fromFile) return { argument: fromFile, variable: `${fromFile.env}_FILE`, isTypo };
  const argument = misspelt ?? nearestIn(byExpected);
  return argument && { argument, variable: argument.env, isTypo };
}

/** Notes the near misses among the variables of one layer, unless the layer also sets the argument that was meant. */
export function noteMissedVariables(run: Run, listNames: () => Iterable<string>, lookup: Lookup): void {
  const { envPrefix = '', nearMisses } = run.schema.settings;
  if (nearMisses === 'allow') return;
  const prefix = variablePrefix(envPrefix);
  const names = new Set(listNames());
  // On Windows, `app_port` is `APP_PORT`.
  const asRead = (name: string) => (isWindows() && !name.startsWith(prefix) ? name.toUpperCase() : name);
  const underPrefix = Array.from(names, asRead).filter((name) => name.startsWith(prefix));
  if (!underPrefix.length) return;
  const read = new Set(viewIn(run).withEnv.flatMap(({ variables }) => variables));
  const strays = underPrefix.filter((name) => !read.has(name)).sort();
  if (!strays.length) return;
  const candidates = candidatesIn(run, envPrefix);
  for (const name of strays.slice(0, MOST_COMPARED / (candidates.byFirst.size + candidates.byExpected.size))) {
    const { text, file, line } = lookup(name) ?? {};
    const meant = text ? meantBy(name, candidates) : undefined;
    if (!meant || meant.argument.variables.some((variable) => lookup(variable)?.text)) continue;
    noteMiss(run, {
      at: -1,
      message: `the variable ${describeSource({ name, file, line })} is not read`,
      tip: `did you mean ${meant.variable}?`,
      argument: meant.argument,
      atMost: meant.isTypo && names.has(name) ? undefined : 'warning',
    });
  }
}
