import { parsesEnded } from '../../model/state/state';
import type { Site } from '../../records/declarations';
import type { Plugin } from '../../records/plugin';
import type { State } from '../../records/state';
import { evidenceOfRerun } from './evidence';

/** A call of `configure` that gave plugins. */
interface Call {
  readonly site: Site;
  readonly parses: number;
}

const argumentsOf = (plugin: Plugin): string => Object.keys(plugin.arguments ?? {}).join();

const outlineOf = (plugin: Plugin): string => `${plugin.name} ${Object.keys(plugin)} ${argumentsOf(plugin)}`;

/** Whether `call`, which gives a plugin like `old`, is `earlier` running again. */
function repeats(call: Call, earlier: Call, old: Plugin): boolean {
  const evidence = evidenceOfRerun(earlier, call);
  if (argumentsOf(old)) return !!evidence;
  // Plugins without arguments do not clash, and a program may add a second between two parses, so only the very same call counts.
  return evidence === 'reload' && !!evidenceOfRerun({ site: earlier.site }, { site: call.site });
}

/** The configured plugins and then the `added` ones. A `configure` call that runs again replaces all those of its earlier run. */
export function addPlugins(state: State, added: readonly Plugin[], site: Site): Plugin[] {
  const call = { site, parses: parsesEnded(state) };
  state.pluginCalls ??= new Map();
  const { pluginCalls: calls, settings } = state;
  const { plugins = [] } = settings;
  const repeated = new Set<Call | undefined>();
  for (const old of plugins) {
    const earlier = calls.get(old);
    const isGivenAgain = added.some((one) => one !== old && outlineOf(one) === outlineOf(old));
    if (earlier && isGivenAgain && repeats(call, earlier, old)) repeated.add(earlier);
  }
  const kept = plugins.filter((old) => !repeated.has(calls.get(old)));
  for (const plugin of added) calls.set(plugin, call);
  return [...new Set([...kept, ...added])];
}
