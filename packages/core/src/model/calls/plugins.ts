import type { OwnProblem, PluginContext } from '../../records/plugin';
import type { Ref } from '../../records/ref';
import type { Run } from '../../records/state';
import { report } from '../diagnostics/report';
import { sourceOfEntry } from '../run/run';
import { variablePrefix } from '../schema/names';
import { argumentOfKey, queriedByKey } from '../schema/refs';
import { holderOf } from '../state/handle';

export function createContext(run: Run, memory: Map<string, unknown>): PluginContext {
  const entriesOf = (ref: Ref) => {
    const wanted = queriedByKey(run.schema, run.command, ref);
    return run.plan.filter(({ argument }) => argument === wanted);
  };
  return {
    ...holderOf(run.state),
    get command() {
      return run.command.name;
    },
    env: run.state.settings.host?.env,
    memory,
    given(ref) {
      const entries = entriesOf(ref);
      return entries
        .slice(entries.findLastIndex(({ negated }) => negated) + 1)
        .flatMap((entry) => (entry.text === undefined ? [] : { text: entry.text, source: sourceOfEntry(run, entry) }));
    },
    isTurnedOff: (ref) => entriesOf(ref).at(-1)?.on === false,
    variableNames: () =>
      new Set([
        ...run.schema.arguments.flatMap(({ variables }) => variables),
        ...(run.schema.settings.plugins ?? []).flatMap((plugin) => plugin.variableNames?.(contextOf(run)) ?? []),
      ]),
    variablePrefix() {
      const { envPrefix } = run.schema.settings;
      return envPrefix ? variablePrefix(envPrefix) : '';
    },
    fallbackOf(ref) {
      const { spec, initial } = argumentOfKey(run.schema, run.command, ref);
      const last = entriesOf(ref).at(-1);
      return last?.on && last.text === undefined ? spec.implicitValue : initial;
    },
    report({ code, message, tip, argument, severity, source }: OwnProblem) {
      const about = argument ? argumentOfKey(run.schema, run.command, argument) : undefined;
      report(run, { code, message, tip, severity, source, argument: about });
    },
  };
}

export function contextOf(run: Run): PluginContext {
  run.context ??= createContext(run, new Map());
  return run.context;
}

/** Offers the whole line to the plugins. Returns what the first one to take it returned. */
export function intercept(run: Run, start: number): boolean | PromiseLike<unknown> {
  for (const plugin of run.schema.settings.plugins ?? []) {
    const taken = plugin.intercept?.(run.words.slice(start), contextOf(run));
    if (taken) return taken;
  }
  return false;
}

export function announceParsed(run: Run): void {
  for (const plugin of run.schema.settings.plugins ?? []) plugin.parsed?.(contextOf(run));
}
