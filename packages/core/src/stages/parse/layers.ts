import { addTo, inOrder, inTurn, type Pending, say, sayShared } from '@argloom/base';
import { checkVariable, type Lookup, variablesUnder } from '../../features/names/variables';
import { noteMissedVariables } from '../../features/near-misses/variables';
import { addLayer, dropStranded } from '../../features/relations/layers';
import { withSubsets } from '../../features/relations/subsets';
import { whenReady } from '../../model/calls/callbacks';
import { contextOf } from '../../model/calls/plugins';
import { describeEntry, report, reportEntry } from '../../model/diagnostics/report';
import { reasonOf } from '../../model/errors/errors';
import { envOf, hostOf, variableNames } from '../../model/host/host';
import { createEntry, entryOfText } from '../../model/run/run';
import { isWithin, keyOf } from '../../model/schema/commands';
import { queriedByKey } from '../../model/schema/refs';
import { arityOf } from '../../model/schema/spec-rules';
import { viewIn } from '../../model/schema/view';
import type { Plugin, SuppliedValue, Variable } from '../../records/plugin';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { LowerSource } from '../../records/source';
import type { Run } from '../../records/state';
import { repeatsOfVariable } from './collections';

function lowerEntry(
  argument: Argument,
  text: string | undefined,
  source: LowerSource,
  parts?: readonly string[],
): Entry {
  const entry =
    text === undefined || parts ? createEntry(argument, text, text !== undefined, -1) : entryOfText(argument, text, -1);
  entry.parts = parts;
  entry.source = source;
  return entry;
}

function entriesOfVariable(argument: Argument, text: string, source: LowerSource): Entry[] {
  const entry = lowerEntry(argument, text, source);
  if (!argument.spec.multiple && !argument.type.collection) return [entry];
  try {
    const repeats = repeatsOfVariable(argument, text);
    if (!repeats) return [entry];
    // An empty collection still replaces the default.
    return repeats.length ? repeats.map((one) => ({ ...entry, ...one })) : [lowerEntry(argument, undefined, source)];
  } catch (error) {
    return [{ ...entry, objection: reasonOf(error) }];
  }
}

function addVariables(run: Run, plugins: readonly Plugin[], names: () => Iterable<string>, lookup: Lookup): void {
  if (run.schema.settings.envPrefix) noteMissedVariables(run, names, lookup);
  const entries: Entry[] = [];
  for (const argument of viewIn(run).withEnv) {
    const variables = variablesUnder(run.command, argument);
    let found: Variable | undefined;
    for (const plugin of plugins) found ??= plugin.variable?.(keyOf(argument), lookup, contextOf(run));
    const set = found?.name ?? variables.find((name) => lookup(name)?.text);
    const variable = set ?? (variables[0] as string);
    const { text, file, line, secrets } = found ?? (set ? lookup(set) : undefined) ?? {};
    if (typeof text !== 'string' || !text) continue;
    if (variables.length > 1 && !found) checkVariable(run, argument, variable, lookup);
    const source = { kind: 'env', variable, ...(file && { file }), ...(line && { line }) } as const;
    for (const entry of entriesOfVariable(argument, text, source)) entries.push({ ...entry, secrets });
  }
  addLayer(run, entries);
}

/** Looks in the real environment. Deno may refuse, and the user is then told once that variables do not count. */
function environment(run: Run): Lookup {
  let isReported = false;
  return (variable) => {
    try {
      return { text: envOf(hostOf(run.state))[variable] ?? '' };
    } catch {
      const message = say('variableDenied', { variable });
      if (!isReported) report(run, { code: 'bad-value', message, tip: sayShared('allowEnvTip'), severity: 'warning' });
      isReported = true;
      return undefined;
    }
  };
}

export function addValues(run: Run, values: Iterable<SuppliedValue> = []): undefined {
  const layers = new Map<number, Entry[]>();
  for (const { argument: ref, text, parts, data, file, key, line, secrets, layer = 0 } of values) {
    const argument = queriedByKey(run.schema, run.command, ref);
    if (!argument || argument.excluded || !isWithin(run.command, argument.command)) continue;
    const entry = lowerEntry(argument, text, { kind: 'config', file, key, ...(line && { line }) }, parts);
    addTo(
      layers,
      layer,
      data === undefined && !secrets ? entry : { ...entry, secrets, ...(data !== undefined && { data }) },
    );
  }
  for (const [, entries] of [...layers].sort(([a], [b]) => a - b)) addLayer(run, entries);
}

/** A lower layer or a subset gives a variadic option all its values at once. They have to make up whole occurrences. */
function checkArities(run: Run): void {
  const given = new Map<Argument, Entry[]>();
  for (const entry of run.plan)
    if ((entry.source || entry.parent) && entry.text !== undefined && entry.argument.spec.variadic)
      addTo(given, entry.argument, entry);
  for (const [{ spec }, entries] of given) {
    const { min, max } = arityOf(spec);
    const [entry] = entries;
    if (!entry || Math.max(1, Math.ceil(entries.length / max)) * min <= entries.length) continue;
    const message = say('unevenValues', {
      subject: describeEntry(run, entry),
      min,
      count: entries.length,
      takesMore: max > min,
    });
    reportEntry(run, entry, { code: 'missing-value', message });
  }
}

function addLowerLayers(run: Run, plugins: readonly Plugin[]): Pending {
  addVariables(run, plugins, () => variableNames(hostOf(run.state)), environment(run));
  const variablesOf = (plugin: Plugin) =>
    whenReady(run, undefined, plugin.variables?.(contextOf(run)), (variables) => {
      if (variables)
        addVariables(
          run,
          plugins,
          () => variables.keys(),
          (variable) => variables.get(variable),
        );
    });
  const valuesOf = (plugin: Plugin) =>
    whenReady(run, undefined, plugin.values?.(contextOf(run)), (values) => addValues(run, values));
  return inOrder(
    () => inTurn(plugins, variablesOf),
    () => inTurn(plugins, valuesOf),
    () => void dropStranded(run),
    () => void checkArities(run),
  );
}

/** Decides which entries count, from the highest layer down. No value is converted yet. */
export function planLayers(run: Run, isForHelp: boolean): Pending {
  // Asking for help has to be safe in a stranger's folder, and a plugin's files may be code or name some.
  const plugins = (!isForHelp && run.schema.settings.plugins) || [];
  run.plan = withSubsets(run.typed, run.command);
  const hasLowerLayers = plugins.length || viewIn(run).withEnv.length;
  if (hasLowerLayers) return addLowerLayers(run, plugins);
  if (run.plan !== run.typed) checkArities(run);
  return undefined;
}
