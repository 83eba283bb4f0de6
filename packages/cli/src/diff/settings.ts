// Compares what holds for whole lines: the policies, the syntax and the plugins.

import type { SchemaInfo } from 'argloom';
import { syntax } from 'argloom/syntax';
import type { Scope } from '../logic/scope';
import { type Policies, policiesUnder } from '../schema/commands';
import type { Changes } from './changes';
import type { Code } from './codes';
import { differ, fromTo } from './fields';

/** Each policy's values, from the one that accepts most. Where a policy changes a reading, a more lenient value may too. */
const POLICIES: Record<keyof Policies | 'nearMisses', { values: readonly unknown[]; changesReading: boolean }> = {
  extraOperands: { values: ['keep', 'warn', 'ignore', 'error'], changesReading: true },
  unknownOptions: { values: ['keep', 'error'], changesReading: true },
  // Either value takes words that the other reads.
  stopAtOperand: { values: [], changesReading: true },
  abbreviations: { values: [true, false], changesReading: true },
  optionsBeforeCommand: { values: [true, false], changesReading: true },
  optionAsValue: { values: ['allow', 'warn', 'error'], changesReading: false },
  nearMisses: { values: ['allow', 'warn', undefined, 'error'], changesReading: false },
};

/** Compares the policies in force under one command. A change that it inherits from the program is told as the program's. */
export function comparePolicies(before: Scope, after: Scope, changes: Changes): void {
  for (const [name, { values, changesReading }] of Object.entries(POLICIES)) {
    const valueUnder = (schema: SchemaInfo, command: string): unknown =>
      Reflect.get({ nearMisses: schema.nearMisses, ...policiesUnder(schema, command) }, name);
    const [was, is] = [before, after].map(({ schema, command }) => valueUnder(schema, command));
    // A warning refuses nothing.
    const isStricter = (values.indexOf(is) > values.indexOf(was) && is !== 'warn') || !values.length;
    if (was === is || !(isStricter || changesReading)) continue;
    const isInherited = was === valueUnder(before.schema, '') && is === valueUnder(after.schema, '');
    const text = `the ${isInherited ? 'setting' : 'policy'} ${name} changed ${fromTo(was, is)}`;
    changes.add(isStricter ? 'policy-changed' : 'reading-changed', text, { under: isInherited ? '' : before.command });
  }
}

export function compareSyntax(before: SchemaInfo, after: SchemaInfo, changes: Changes): void {
  const traitsOf = (schema: SchemaInfo) => ({ ...syntax({}).traits, ...schema.syntax });
  const [was, is] = [traitsOf(before), traitsOf(after)];
  for (const trait of Object.keys({ ...was, ...is }).filter((one) => was[one] !== is[one]))
    changes.add('syntax-changed', `the syntax trait ${trait} changed ${fromTo(was[trait], is[trait])}`);
}

type PluginInfo = NonNullable<SchemaInfo['plugins']>[number];

const signatureOf = ({ name, hooks }: PluginInfo) => `${name ?? ''}: ${hooks.join()}`;

/** argloom's plugins that act only through traits or an argument of their own, which are compared in their place. */
const DESCRIBED = ['syntax: read', 'completion: intercept,variables', 'explainOption: rehearse'];

const undescribedIn = ({ plugins = [] }: SchemaInfo) =>
  plugins.filter((plugin) => plugin.hooks.length && !DESCRIBED.includes(signatureOf(plugin)));

const nameOf = ({ name, hooks }: PluginInfo) =>
  name ? `the plugin '${name}'` : `a plugin without a name (${hooks.join(', ')})`;

/** A setting of argloom's plugins for files breaks them if it loses something. One that only gains may read more. */
function codeOfSetting({ name }: PluginInfo, setting: string, was: unknown, is: unknown): Code {
  if (name !== 'configFile' && name !== 'envFile') return 'unknown-change';
  const isKept = (item: unknown) => Array.isArray(is) && is.some((one) => !differ(one, item));
  const isGain = Array.isArray(was) ? was.every(isKept) : !was || (setting === 'unknownKeys' && is);
  return isGain && setting !== 'relativePaths' ? 'lower-layers-changed' : 'config-changed';
}

/** `keyNow` gives the key that an old argument has now, as a setting may name one. */
export function comparePlugins(
  before: SchemaInfo,
  after: SchemaInfo,
  keyNow: (key: string) => string,
  changes: Changes,
): void {
  const unmatched = undescribedIn(before);
  for (const plugin of undescribedIn(after)) {
    const at = unmatched.findIndex((old) => signatureOf(old) === signatureOf(plugin));
    const [old] = at < 0 ? [] : unmatched.splice(at, 1);
    // The first plugin to answer wins, so the order matters among those that share a hook.
    if (unmatched.slice(0, Math.max(0, at)).some(({ hooks }) => hooks.some((hook) => plugin.hooks.includes(hook))))
      changes.add('plugin-changed', 'the plugins are asked in another order');
    // A prompt asks only for what a valid line has already.
    if (!old && plugin.hooks.join() !== 'missing') changes.add('plugin-changed', `${nameOf(plugin)} was added`);
    for (const setting of old ? Object.keys({ ...old.settings, ...plugin.settings }) : []) {
      const [was, is] = [old?.settings?.[setting], plugin.settings?.[setting]];
      if (!differ(setting === 'option' && typeof was === 'string' ? keyNow(was) : was, is)) continue;
      changes.add(codeOfSetting(plugin, setting, was, is), `${nameOf(plugin)} changed '${setting}' ${fromTo(was, is)}`);
    }
  }
  for (const plugin of unmatched) changes.add('plugin-changed', `${nameOf(plugin)} was removed`);
}
