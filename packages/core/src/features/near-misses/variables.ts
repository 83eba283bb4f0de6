import { closest, describeSource, printable } from '@argloom/base';
import { contextOf } from '../../model/calls/plugins';
import { isError, report, reportWord } from '../../model/diagnostics/report';
import { indexAt, lackTest } from '../../model/run/run';
import { variablePrefix } from '../../model/schema/names';
import { viewIn } from '../../model/schema/view';
import type { Diagnostic } from '../../records/diagnostic';
import type { Variable } from '../../records/plugin';
import type { NearMiss } from '../../records/run';
import type { Run } from '../../records/state';
import { noteMiss } from './words';

/** How many pairs of a stray and a declared name are compared. Strays that would go beyond that get no warning. */
const MOST_COMPARED = 200_000;

/** Notes each variable under `envPrefix` that nothing reads, and that is nearly one that something does. */
export function noteMissedVariables(
  run: Run,
  names: () => Iterable<string>,
  lookup: (name: string) => Partial<Variable> | undefined,
): void {
  const { envPrefix = '', nearMisses } = run.schema.settings;
  if (nearMisses === 'allow') return;
  const prefix = variablePrefix(envPrefix);
  const declared = contextOf(run).variableNames?.();
  const strays = [...names()].filter((name) => name.startsWith(prefix) && !declared?.has(name));
  const candidates = strays.length ? viewIn(run).withEnv.filter(({ env }) => env?.startsWith(prefix)) : [];
  const byEnding = new Map(candidates.map((argument) => [argument.env?.slice(prefix.length) ?? '', argument]));
  for (const name of strays.sort().slice(0, MOST_COMPARED / byEnding.size)) {
    const { text, file, line } = lookup(name) ?? {};
    const argument = byEnding.get(closest(name.slice(prefix.length), byEnding.keys(), true) ?? '');
    if (!text || !argument?.env || lookup(argument.env)?.text) continue;
    const message = `the variable ${describeSource({ name, file, line })} is not read`;
    noteMiss(run, { at: -1, message, tip: `did you mean ${argument.env}?`, argument });
  }
}

/** The error that a near miss has caused: in its own word, in its argument, or in an operand that it left over. */
function causedBy(run: Run, { at, argument }: NearMiss): number {
  const index = at < 0 ? Infinity : indexAt(run, at);
  const causes: ((error: Diagnostic) => unknown)[] = [
    (error) => error.index === index,
    ({ code, index: own = -1 }) => own > index && (code === 'extra-operand' || code === 'unknown-command'),
    (error) => argument && error.argument === argument.id && !error.tip,
  ];
  const places = causes.map((isCaused) => run.diagnostics.findIndex((one) => isError(one) && isCaused(one)));
  return places.find((place) => place >= 0) ?? -1;
}

/** Makes the near misses warnings or errors. On a line that is refused anyway, they are the tips of its errors instead. */
export function settleNearMisses(run: Run): void {
  const { nearMisses: policy = 'warn' } = run.schema.settings;
  const isRefused = run.diagnostics.some(isError);
  const isLacking = lackTest(run);
  for (const miss of run.nearMisses?.toReversed() ?? []) {
    const { at, message, tip, argument } = miss;
    const place = isRefused ? causedBy(run, miss) : -1;
    const error = run.diagnostics[place];
    const severity = policy === 'error' ? policy : 'warning';
    const finding = { code: 'near-miss', message, tip, argument, severity } as const;
    // `validate` gives the tip of a required argument that is missing.
    const willBeRefused = argument && policy === 'warn' && isLacking(argument);
    if (error) run.diagnostics[place] = { ...error, tip: printable(tip) };
    else if (isRefused || policy === 'allow' || willBeRefused) continue;
    else if (at < 0) report(run, finding);
    else reportWord(run, at, finding);
  }
}
