import { STATE } from '../declare/state';
import { report } from '../output/diagnostics';
import type { Run } from '../parse/run';
import { argumentNamed } from '../schema/refs';
import type { Plugin, PluginContext } from './plugin';

/** Where the `argloom` command leaves a plugin that stops any program at its `parse` call. */
const PROBE = Symbol.for('argloom.probe');

export function contextOf(run: Run): PluginContext {
  run.context ??= {
    [STATE]: run.state,
    isAsync: run.mayWait,
    get command() {
      return run.command.name;
    },
    textsOf(ref) {
      const wanted = argumentNamed(run.schema, run.command, ref);
      return run.plan.flatMap(({ argument, text }) => (argument === wanted && text !== undefined ? [text] : []));
    },
    report({ code, message, tip, argument, severity }) {
      const about = argument ? argumentNamed(run.schema, run.command, argument) : undefined;
      report(run, code, message, about, run.expanding, tip, severity);
    },
  } as PluginContext;
  return run.context;
}

/** Offers the whole line to the plugins. Returns what the first one to take it returned. */
export function intercept(run: Run, start: number): boolean | PromiseLike<unknown> {
  const probe = (globalThis as { [PROBE]?: Plugin })[PROBE];
  const plugins = probe ? [probe] : run.schema.settings.plugins;
  if (!plugins) return false;
  for (const plugin of plugins) {
    const taken = plugin.intercept?.(run.words.slice(start), contextOf(run));
    if (taken) return taken;
  }
  return false;
}
