// What may be a secret of a module that has not been loaded, and so has not declared it.

import { lastWord, SHORTEST_SEARCHED } from '@argloom/base';
import type { PluginContext, SchemaInfo, Trace } from 'argloom';

/** An option with `load` always may have more to load, as the line may have forgotten or mistyped a module's name. */
export const mayLackModules = (schema: SchemaInfo): boolean =>
  schema.arguments.some(({ loads }) => loads) || schema.commands.some(({ loaded }) => !loaded);

/** The places of the words that an unknown option might have taken, and the values that are attached to one. */
export function valuesOfUnknown(
  { run, start, items, dashesAt }: Trace,
  schema: SchemaInfo,
): { positions: number[]; texts: string[] } {
  const { words, typed, diagnostics, expansion } = run;
  const entries = new Map(typed.map((entry) => [entry.at, entry]));
  const values = new Set(typed.flatMap(({ at, last }) => (last > at ? last : [])));
  const kept = new Set(items.flatMap(({ at, kept }) => (kept === undefined ? [] : at)));
  const refused = new Set(diagnostics.flatMap(({ code, index }) => (code === 'unknown-option' ? [index] : [])));
  const commands = new Set(schema.commands.flatMap(({ name, aliases }) => [lastWord(name), ...aliases]));
  const positions: number[] = [];
  const texts: string[] = [];
  let isAfterUnknown = false;
  for (let at = start; at < Math.min(words.length, dashesAt); at++) {
    const word = words[at] as string;
    if (values.has(at) || !/^[-\u2010-\u2015\u2212]\D/.test(word)) {
      isAfterUnknown &&= !commands.has(word);
      if (isAfterUnknown) positions.push(at);
      continue;
    }
    const entry = entries.get(at);
    const isOperand = !!entry && schema.arguments[entry.argument.slot]?.kind === 'positional';
    // Among known letters there may be an unknown one, which leaves the others a part of its value.
    const isCluster = /^-[^-]./.test(word) && (kept.has(at) || refused.has(expansion?.indexes[at] ?? at));
    const isUnknown = !entry || isOperand || isCluster;
    const attached = (/^-[^-]/.test(word) ? word.slice(2) : word.replace(/^[^=]*=?/, '')).replace(/^=/, '');
    if (isUnknown) texts.push(attached, (isCluster && entry?.text) || '');
    isAfterUnknown = isUnknown && !/=./.test(word);
  }
  return { positions, texts: texts.filter(Boolean) };
}

/** The values of the variables under the program's prefix that no argument reads. Another value may repeat one. */
export function valuesOfUnread(context: PluginContext): string[] {
  const prefix = context.variablePrefix();
  if (!prefix) return [];
  const declared = context.variableNames();
  return Object.entries(context.env ?? process.env).flatMap(([name, text = '']) =>
    name.startsWith(prefix) && !declared.has(name) && text.length >= SHORTEST_SEARCHED ? text : [],
  );
}
