// Variables under `envPrefix` that no argument of the line reads, but that were probably meant for one.

import { bare, bareOffer, closest, groupBy, placeIn, sayOfSlip, sayShared } from '@argloom/base';
import { contextOf } from '../../model/calls/plugins';
import { noteMiss } from '../../model/diagnostics/report';
import { isWindows } from '../../model/host/process';
import { hasUnloaded } from '../../model/schema/commands';
import { variablePrefix } from '../../model/schema/names';
import { viewIn } from '../../model/schema/view';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { type Lookup, wantedVariables } from '../names/variables';

/** How many pairs of a stray and a declared name are compared. Strays that would go beyond that get no warning. */
const MOST_COMPARED = 200_000;

/** What a stray variable is compared with. */
interface Candidates {
  readonly prefix: string;
  /** The variables that anything reads, under any command. */
  readonly declared: ReadonlySet<string>;
  /** The line's arguments, by the variables that their names give them, even those that another argument holds. */
  readonly byEnding: ReadonlyMap<string, Argument[]>;
}

function candidatesIn(run: Run, envPrefix: string): Candidates {
  const prefix = variablePrefix(envPrefix);
  // The prefix is left out, or it would make any two names look alike.
  const endingsOf = (argument: Argument) =>
    wantedVariables(envPrefix, argument).flatMap((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : []));
  return { prefix, declared: contextOf(run).variableNames(), byEnding: groupBy(viewIn(run).withEnv, endingsOf) };
}

/** The argument that a stray was meant for. A variable that anything reads is no typo. */
function meantBy(stray: string, { prefix, declared, byEnding }: Candidates): Argument | undefined {
  const ending = stray.slice(prefix.length);
  const isExact = declared.has(stray) || byEnding.has(ending);
  return byEnding.get(isExact ? ending : (closest(ending, byEnding.keys(), true) ?? ''))?.[0];
}

/** Notes the near misses among the variables of one layer, unless the layer also sets the argument that was meant. */
export function noteMissedVariables(run: Run, listNames: () => Iterable<string>, lookup: Lookup): void {
  const { envPrefix = '', nearMisses } = run.schema.settings;
  if (nearMisses === 'allow') return;
  const prefix = variablePrefix(envPrefix);
  // On Windows, `app_port` is `APP_PORT`.
  const asRead = (name: string) => (isWindows() && !name.startsWith(prefix) ? name.toUpperCase() : name);
  const underPrefix = Array.from(listNames(), asRead).filter((name) => name.startsWith(prefix));
  if (!underPrefix.length) return;
  const read = new Set(viewIn(run).withEnv.flatMap(({ variables }) => variables));
  const strays = underPrefix.filter((name) => !read.has(name)).sort();
  if (!strays.length) return;
  const candidates = candidatesIn(run, envPrefix);
  for (const name of strays.slice(0, MOST_COMPARED / candidates.byEnding.size)) {
    const { text, file, line } = lookup(name) ?? {};
    const meant = text ? meantBy(name, candidates) : undefined;
    if (!meant || meant.variables.some((variable) => lookup(variable)?.text)) continue;
    noteMiss(run, {
      at: -1,
      message: sayOfSlip('variableNotRead', { variable: placeIn({ name: bare(name), file, line }) }),
      tip: sayShared('didYouMean', { name: bareOffer(meant.env ?? '') }),
      argument: meant,
      sureness: 'likely',
      explainsWord: true,
      mayBeUnloaded: hasUnloaded(run.schema),
    });
  }
}
