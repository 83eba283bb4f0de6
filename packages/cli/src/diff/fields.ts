// The rule of the whole comparison: each field that differs is reported, unless its row knows the change to be harmless.

import type { ArgumentInfo } from 'argloom';
import type { Code } from './codes';

/** A change, as the words that follow the name of what has changed, and the argument that it harms if that is another. */
export type Verdict = readonly [code: Code, text: string, harmed?: ArgumentInfo] | false | undefined;

/** How to judge a field that differs; or the code that any difference has; or why there is nothing to judge. */
export type Row<Pair> = ((pair: Pair) => Verdict) | { readonly always: Code } | string;

export const differ = (was: unknown, is: unknown): boolean => JSON.stringify(was) !== JSON.stringify(is);

const shown = (value: unknown) => (typeof value === 'object' ? JSON.stringify(value) : String(value ?? 'none'));

export const fromTo = (was: unknown, is: unknown): string => `from ${shown(was)} to ${shown(is)}`;

/** The verdicts on the fields that differ. A field without a row comes from a later argloom. */
export function judgeFields<Pair extends { readonly old: object; readonly now: object }>(
  table: Readonly<Record<string, Row<Pair>>>,
  pair: Pair,
): Exclude<Verdict, false | undefined>[] {
  return Object.keys({ ...pair.old, ...pair.now }).flatMap((field) => {
    const row = Object.hasOwn(table, field) ? table[field] : undefined;
    const [was, is] = [Reflect.get(pair.old, field), Reflect.get(pair.now, field)];
    if (typeof row === 'string' || !differ(was, is)) return [];
    if (!row) return [['unknown-change', `differs in '${field}', which only a later argloom can judge`]];
    const verdict: Verdict =
      typeof row === 'object' ? [row.always, `changed '${field}' ${fromTo(was, is)}`] : row(pair);
    return verdict ? [verdict] : [];
  });
}
