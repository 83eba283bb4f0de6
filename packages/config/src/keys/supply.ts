import { sayOfConfig } from '@argloom/base';
import { type ArgumentInfo, type SuppliedValue, type TypeInfo, UsageError } from 'argloom';
import { foundName, type Scalar, type Tree } from '../files/tree';
import { exactKey, jsonText, wholeValue } from './json-text';

export type Given = Pick<SuppliedValue, 'text' | 'parts' | 'data'>;

/** How a value in a file is given to a type. */
interface Intake {
  /**
   * A type that reads numbers or dates gets the value, and one that reads text gets the file's own spelling. A type of
   * the program's may be either, so it gets the spelling less the underscores that group a number's digits.
   * `json()` gets all that the key holds.
   */
  readonly gets: 'value' | 'spelling' | 'digits' | 'everything';
  /** Whether the empty text may be a value of the type. If not, it is how a file leaves the argument unset. */
  readonly takesEmpty?: true;
  /** What a collection makes of an array or a table, if it has a use for that one. */
  spread?(tree: Tree, type: TypeInfo): Given[] | undefined;
}

/** Items also go unjoined in `parts`, as one may contain the separator. */
function spreadList(tree: Tree, type: TypeInfo): Given[] | undefined {
  if (tree.kind !== 'array' && !isJson(type.item)) return undefined;
  // JSON text may hold the separator, so a single value is the only item.
  const parts = (tree.kind === 'array' ? tree.items : [tree]).map((one) => textOf(one, type.item ?? type));
  return [{ text: parts.join(type.separator), parts }];
}

function spreadPairs(tree: Tree, type: TypeInfo): Given[] | undefined {
  if (tree.kind === 'array') return tree.items.map((one) => ({ text: textOf(one, type) }));
  if (tree.kind !== 'table') return isJson(type.item) ? [{ text: textOf(tree, type) }] : undefined;
  return tree.members.map((member) => {
    const key = exactKey(member);
    const text = textOf(member.value, type.item ?? type);
    return { text: `${key}=${text}`, parts: [key, text] };
  });
}

const TYPES: Record<TypeInfo['name'], Intake> = {
  string: { gets: 'spelling', takesEmpty: true },
  float: { gets: 'value' },
  integer: { gets: 'value' },
  bigInteger: { gets: 'value' },
  boolean: { gets: 'value' },
  count: { gets: 'value' },
  choice: { gets: 'spelling' },
  list: { gets: 'spelling', takesEmpty: true, spread: spreadList },
  pairs: { gets: 'spelling', spread: spreadPairs },
  path: { gets: 'spelling' },
  url: { gets: 'spelling' },
  date: { gets: 'value' },
  duration: { gets: 'spelling' },
  bytes: { gets: 'value' },
  json: { gets: 'everything', takesEmpty: true, spread: (tree) => [wholeValue(tree)] },
  custom: { gets: 'digits', takesEmpty: true },
};

const isJson = (type: TypeInfo | undefined) => !!type && TYPES[type.name].gets === 'everything';

/** Whether a value is the `""` that stock files write for a setting that is not used. */
export const isBlank = (tree: Tree, { name, choices }: TypeInfo): boolean =>
  tree.kind === 'scalar' && tree.text === '' && !TYPES[name].takesEmpty && !choices?.includes('');

const innermost = (type: TypeInfo): TypeInfo => (type.item ? innermost(type.item) : type);

/** Whether a type would take the word `false` for a name or a text, so that a file's boolean is no value for it. */
const takesAnyWord = (type: TypeInfo) => ['string', 'path', 'url'].includes(innermost(type).name);

/** YAML 1.1 also makes booleans of `no` and `on`, which are texts wherever else they stand. */
const isTrueOrFalse = ({ value, written = '' }: Scalar) =>
  typeof value === 'boolean' && /^(true|false)$/i.test(written);

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what an escape makes of a letter.
const CONTROL = /[\0-\x1f\x7f-\x9f\u2028\u2029]/;

/** Whether a path in a value holds a control character. The separator of a list may be one. */
function hasBrokenPath({ text = '', parts }: Given, { name, item, separator }: TypeInfo): boolean {
  if (!item) return name === 'path' && CONTROL.test(text);
  return (parts ?? (separator ? text.split(separator) : [text])).some((part) => hasBrokenPath({ text: part }, item));
}

/** The spelling for a type of the program's, provided that `parseInt` or `parseFloat` reads the number that is meant. */
function digitsOf({ value, isComputed, mayBeNumber }: Scalar, written: string): string {
  if (typeof value !== 'number' && typeof value !== 'bigint' && !mayBeNumber) return written;
  const digits = written.replaceAll('_', '');
  if (isComputed || (/^[+-]?\d*\.?\d*(e-\d+)?$/i.test(digits) && Number(digits) === Number(value))) return digits;
  throw new UsageError(sayOfConfig('numberMayBeMisread'), { tip: sayOfConfig('plainDigitsTip') });
}

/** One value's text. */
function textOf(tree: Tree, type: TypeInfo): string {
  if (isJson(type) || tree.kind === 'opaque') return jsonText(tree);
  if (tree.kind !== 'scalar') throw new UsageError(sayOfConfig('notSingleValue', { found: foundName(tree) }));
  if (isTrueOrFalse(tree) && takesAnyWord(type))
    throw new UsageError(sayOfConfig('booleanForText'), {
      tip: sayOfConfig('booleanForTextTip'),
    });
  const { gets } = TYPES[type.name];
  if (gets === 'value' && !type.radix) return tree.text;
  // Bare digits are read in the option's base, as on the line. A number that states its own base keeps its value.
  const hasOwnBase = tree.isComputed || /^[+-]?0[xob]/.test(tree.written ?? '');
  if (type.radix && hasOwnBase && typeof tree.value === 'number') return tree.value.toString(type.radix);
  if (tree.written !== undefined) return gets === 'digits' ? digitsOf(tree, tree.written) : tree.written;
  throw new UsageError(sayOfConfig('spellingLost'), { tip: sayOfConfig('quoteValueTip') });
}

/** What one repeat of the option would give. */
const occurrencesOf = (tree: Tree, type: TypeInfo): Given[] =>
  TYPES[type.name].spread?.(tree, type) ?? [{ text: textOf(tree, type.item ?? type) }];

/** Whether a text stands for an option's name alone: `false` for its negation, `true` for a value left out. */
export const isBareName = ({ kind, negations, implicitValue }: ArgumentInfo, text: string | undefined): boolean =>
  kind === 'option' && (text === 'false' ? negations.length > 0 : text === 'true' && implicitValue === text);

/** A boolean that stands for the name alone does so in every spelling that the file's format has. */
function bareNameIn(tree: Tree, argument: ArgumentInfo): Given[] | undefined {
  const text = tree.kind === 'scalar' && typeof tree.value === 'boolean' ? tree.text : undefined;
  return isBareName(argument, text) ? [{ text }] : undefined;
}

/** Among an array's items, a text is only a text: with `parts`, the core does not take it for the name alone. */
const asItem = (given: Given, argument: ArgumentInfo): Given =>
  given.text && isBareName(argument, given.text) ? { parts: [given.text], ...given } : given;

/** What one item of the array of a `multiple` or `variadic` option gives. */
function repeatOf(item: Tree, argument: ArgumentInfo): Given[] {
  const { multiple, type } = argument;
  const itemType = type.item ?? type;
  if (!multiple) {
    // A `list()` that is variadic by itself splits each item as it does a word, but JSON text has to stay whole.
    const text = textOf(item, itemType);
    return [isJson(itemType) ? { text, parts: [text] } : asItem({ text }, argument)];
  }
  // Here `false` is no negation, which would drop the items before it, as in `['src', isProd && 'vendor']`.
  const isTrue = item.kind === 'scalar' && item.value === true;
  const bare = isTrue && !isJson(itemType) ? bareNameIn(item, argument) : undefined;
  return bare ?? occurrencesOf(item, type).map((one) => asItem(one, argument));
}

/** The texts that a value in a file gives to its argument. Throws `UsageError` if the value has the wrong shape. */
export function supply(tree: Tree, argument: ArgumentInfo): Given[] {
  const { multiple, variadic, type } = argument;
  const given =
    (multiple || variadic) && tree.kind === 'array'
      ? tree.items.flatMap((item) => repeatOf(item, argument))
      : (bareNameIn(tree, argument) ?? occurrencesOf(tree, type));
  if (given.some((one) => hasBrokenPath(one, type)))
    throw new UsageError(sayOfConfig('pathWithControl'), {
      tip: sayOfConfig('pathWithControlTip'),
    });
  // An empty collection still replaces the default.
  return given.length ? given : [{ text: undefined }];
}
