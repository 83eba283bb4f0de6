import { ignore, isPromise, quote } from '@argloom/base';
import type { Ref } from '../records/ref';
import type { Argument } from '../records/schema';
import type { RelationSpec } from '../records/spec';
import type { Draft } from '../records/state';
import { quotedLabel } from '../schema/names';
import { standsForBareName } from '../schema/rules';
import { valueKey } from '../schema/values';
import { linksOf } from './argument';
import { complain } from './draft';

/** The values that some texts give to an argument, as `valueKey` spells them. Throws why if there are none. */
function keysOf(argument: Argument, texts: string | readonly string[] | undefined): string[] | undefined {
  const { spec, type } = argument;
  if (texts === undefined) return undefined;
  if (spec.multiple || type.collection)
    throw new Error(`${quotedLabel(argument)} is a collection, so it has no one value`);
  const all = [texts].flat();
  if (!all.length || all.some((text) => typeof text !== 'string'))
    throw new Error("values are given as texts, such as '443'");
  return all.map((text) => {
    // Whether a path exists is for each parse to find, and a value that stands for a bare name has no type.
    if (type.info.kind || standsForBareName(argument, text)) return text;
    const value = parseFixed(argument, text);
    if (isPromise(value)) throw new Error(`the type of ${quotedLabel(argument)} is asynchronous: use a validator`);
    return valueKey(argument, value);
  });
}

function parseFixed(argument: Argument, text: string): unknown {
  try {
    const value = argument.type.parse(text, {});
    if (isPromise(value)) ignore(value);
    return value;
  } catch (error) {
    const why = argument.secret ? 'a value' : `${quote(text)}: ${Object(error).message}`;
    throw new Error(`${quotedLabel(argument)} refuses ${why}`);
  }
}

/** Adds an item of `dependsOn` or `conflictsWith` that has `ifValue` or `hasValue`. */
export function linkValues(
  draft: Draft,
  argument: Argument,
  other: Argument,
  field: string,
  { when = 'set', ifValue, hasValue }: Extract<RelationSpec, { arg: Ref }>,
): void {
  const links = linksOf(argument);
  try {
    if (when === 'parse') throw new Error("values are final only in validate(), so 'when' cannot be 'parse'");
    const values = { ifValue: keysOf(argument, ifValue), hasValue: keysOf(other, hasValue) };
    links.onValues ??= [];
    links.onValues.push({ other, when, isConflict: field === 'conflictsWith', ...values });
    linksOf(other).needed = true;
  } catch (error) {
    complain(draft, `'${field}' of ${quotedLabel(argument)}: ${Object(error).message}`, [argument, other]);
  }
}
