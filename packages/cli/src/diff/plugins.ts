import type { SchemaInfo } from 'argloom';
import type { Changes } from './changes';
import type { Versions } from './match';
import { compareSettings, type PluginInfo } from './plugin-settings';

/** Whether a plugin of either version has this hook. Asking both covers an older schema, which lists no plugins. */
export const hasHook = ({ before, after }: Versions, hook: string): boolean =>
  [before, after].some(({ schema }) => schema.plugins?.some(({ hooks }) => hooks.includes(hook)));

const signatureOf = ({ name, hooks }: PluginInfo) => `${name ?? ''}: ${hooks.join()}`;

/** argloom's plugins that act only through traits or an argument of their own, which are compared in their place. */
const DESCRIBED = ['syntax: read', 'completion: intercept,variables', 'explainOption: rehearse'];

const undescribedIn = ({ plugins = [] }: SchemaInfo) =>
  plugins.filter((plugin) => plugin.hooks.length && !DESCRIBED.includes(signatureOf(plugin)));

const nameOf = ({ name, hooks }: PluginInfo) =>
  name ? `the plugin '${name}'` : `a plugin without a name (${hooks.join(', ')})`;

const readsWords = ({ hooks }: PluginInfo) => hooks.some((hook) => ['intercept', 'expand', 'read'].includes(hook));

/** It is asked only for what a valid line has already. */
const onlyAsks = ({ hooks }: PluginInfo) => hooks.every((hook) => hook === 'missing');

/** A schema from before `plugins` cannot say whether a plugin is new. */
function tellUnrecorded(before: SchemaInfo, after: SchemaInfo, changes: Changes): void {
  const [side, verb] = before.plugins ? ['new', 'gone'] : ['old', 'new'];
  const cure = `write the ${side} schema again with this argloom`;
  for (const plugin of [before, after].flatMap(undescribedIn).filter(readsWords))
    changes.add('not-recorded', `${nameOf(plugin)} reads words, and may be ${verb}: ${cure} to tell`);
  changes.add('older-schema', `the ${side} schema has no plugins or exact defaults to compare: ${cure}`);
}

export function comparePlugins(before: SchemaInfo, after: SchemaInfo, changes: Changes): void {
  if (!before.plugins || !after.plugins) {
    tellUnrecorded(before, after, changes);
    return;
  }
  const unmatched = undescribedIn(before);
  let isReordered = false;
  for (const plugin of undescribedIn(after)) {
    const at = unmatched.findIndex((old) => signatureOf(old) === signatureOf(plugin));
    const [old] = at < 0 ? [] : unmatched.splice(at, 1);
    if (old) compareSettings({ old, now: plugin, subject: nameOf(plugin) }, before, changes);
    else if (!onlyAsks(plugin)) {
      const effect = readsWords(plugin) ? 'read words otherwise' : 'give values that a line does not';
      changes.add('plugin-changed', `${nameOf(plugin)} was added, and may ${effect}`);
    }
    // The first plugin to answer wins, so the order matters among those that share a hook.
    const overtaken = unmatched.slice(0, Math.max(0, at));
    isReordered ||= overtaken.some(({ hooks }) => hooks.some((hook) => plugin.hooks.includes(hook)));
  }
  for (const plugin of unmatched) changes.add('plugin-changed', `${nameOf(plugin)} was removed`);
  if (isReordered) changes.add('plugin-changed', 'the plugins are asked in another order');
}
