import { kinshipOf } from '../../model/errors/site';
import { parsesEnded } from '../../model/state/state';
import type { Site } from '../../records/declarations';
import type { Plugin } from '../../records/plugin';
import type { State } from '../../records/state';

const namesOf = (plugin: Plugin): string => Object.keys(plugin.arguments ?? {}).join();

const shapeOf = (plugin: Plugin): string => `${plugin.name} ${Object.keys(plugin)} ${namesOf(plugin)}`;

/** The configured plugins and then the `added` ones. A `configure` call that runs again replaces those of its earlier run. */
export function addPlugins(state: State, added: readonly Plugin[], site: Site): Plugin[] {
  const call = { site, parses: parsesEnded(state) };
  state.pluginCalls ??= new Map();
  const { pluginCalls: calls, settings } = state;
  const { plugins = [] } = settings;
  // The earlier calls that this one repeats. All their plugins go, not only those that are added again.
  const repeated = plugins.map((old) => {
    const earlier = calls.get(old);
    const kinship =
      earlier && added.some((one) => one !== old && shapeOf(one) === shapeOf(old)) && kinshipOf(earlier, call);
    // Plugins without arguments do not clash, and a program may add a second between two parses, so only the very same call counts.
    return (
      kinship && (namesOf(old) || (kinship === 'reload' && kinshipOf({ site: earlier.site }, { site }))) && earlier
    );
  });
  const kept = plugins.filter((old) => !calls.has(old) || !repeated.includes(calls.get(old)));
  for (const plugin of added) calls.set(plugin, call);
  return [...new Set([...kept, ...added])];
}
