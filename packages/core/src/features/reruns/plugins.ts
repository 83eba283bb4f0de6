import { quote } from '@argloom/base';
import { parsesEnded } from '../../model/state/state';
import type { Site } from '../../records/declarations';
import type { Plugin } from '../../records/plugin';
import type { State } from '../../records/state';
import { type Declared, evidenceOfRerun, noteMerge } from './evidence';

type Call = Pick<Declared, 'site' | 'parses'>;

const argumentsOf = (plugin: Plugin): string => Object.keys(plugin.arguments ?? {}).join();

const outlineOf = (plugin: Plugin): string => `${plugin.name} ${Object.keys(plugin)} ${argumentsOf(plugin)}`;

/** Whether `call`, which gives `plugin`, is `earlier`, which gave `old`, running again. */
function repeats(earlier: Call, old: Plugin, call: Call, plugin: Plugin): boolean {
  const evidence = evidenceOfRerun({ ...earlier, spec: () => old }, { ...call, spec: () => plugin });
  // Plugins without arguments do not clash, and one line may add many that differ only in what they close over.
  return argumentsOf(old) ? !!evidence : evidence === 'reload';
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
    const again = added.find((one) => one !== old && outlineOf(one) === outlineOf(old));
    if (!earlier || !again || !repeats(earlier, old, call, again)) continue;
    repeated.add(earlier);
    noteMerge(state, old.name ? `the plugin ${quote(old.name)}` : 'a plugin', earlier, call);
  }
  const kept = plugins.filter((old) => !repeated.has(calls.get(old)));
  for (const plugin of added) calls.set(plugin, call);
  return [...new Set([...kept, ...added])];
}
