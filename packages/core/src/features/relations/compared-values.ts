import { quote } from '@argloom/base';
import { complain } from '../../model/draft/complain';
import { quotedLabel } from '../../model/schema/names';
import { valueKey } from '../../model/schema/values';
import type { Ref } from '../../records/ref';
import type { Argument } from '../../records/schema';
import type { RelationSpec } from '../../records/spec';
import type { Draft } from '../../records/state';
import { linksOf } from '../../stages/build/argument';
import { parseFixed } from './fixed-texts';

/** The values that some texts give to an argument, as `valueKey` spells them. Throws why if there are none. */
function keysOf(argument: Argument, texts: string | readonly string[] | undefined): string[] | undefined {
  if (texts === undefined) return undefined;
  const refuse = (why: string) => new Error(`${quotedLabel(argument)} ${why}`);
  const all = [texts].flat();
  if (argument.spec.multiple || argument.type.collection) throw refuse('is a collection, so it has no one value');
  if (!all.length || all.some((text) => typeof text !== 'string'))
    throw refuse("is compared with texts, such as '443'");
  return all.map((text) => {
    const { value, refusal } = parseFixed(argument, text);
    if (refusal !== undefined) throw refuse(`refuses ${argument.secret ? 'a value' : `${quote(text)}: ${refusal}`}`);
    const key = valueKey(argument, value);
    // Promises, sets and functions would all look alike.
    if (Object(value) === value && (key === '{}' || key === '\0') && key !== text)
      throw refuse('has a type whose values cannot be compared: use a validator');
    return key;
  });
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
