import { type ArgumentInfo, type SuppliedValue, type TypeInfo, UsageError } from 'argloom';
import type { Scalar, Tree } from '../files/tree';
import { childrenOf, exactKey, jsonText, wholeValue } from './json-text';

export type Given = Pick<SuppliedValue, 'text' | 'parts' | 'data'>;

/** How a value in a file is given to a type. */
interface Intake {
  /**
   * A type that reads numbers or dates gets the value, and one that reads text gets the file's own spelling. A type of
   * the program's may be either, so it gets the spelling less the underscores that group a number's digits.
   * `json()` gets all that the key holds.
   */
  readonly gets: 'value' | 'spelling' | 'digits' | 'everything';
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
  string: { gets: 'spelling' },
  float: { gets: 'value' },
  integer: { gets: 'value' },
  bigInteger: { gets: 'value' },
  boolean: { gets: 'value' },
  count: { gets: 'value' },
  choice: { gets: 'spelling' },
  list: { gets: 'spelling', spread: spreadList },
  pairs: { gets: 'spelling', spread: spreadPairs },
  path: { gets: 'spelling' },
  url: { gets: 'spelling' },
  date: { gets: 'value' },
  duration: { gets: 'spelling' },
  bytes: { gets: 'value' },
  json: { gets: 'everything', spread: (tree) => [wholeValue(tree)] },
  custom: { gets: 'digits' },
};

const isJson = (type: TypeInfo | undefined) => !!type && TYPES[type.name].gets === 'everything';

const wantsDigits = ({ value }: Scalar, type: TypeInfo) =>
  TYPES[type.name].gets === 'digits' && (typeof value === 'number' || typeof value === 'bigint');

/** One value's text. */
function textOf(tree: Tree, type: TypeInfo): string {
  if (isJson(type) || tree.kind === 'opaque') return jsonText(tree);
  if (tree.kind !== 'scalar')
    throw new UsageError(`expected a single value, not ${tree.kind === 'array' ? 'an' : 'a'} ${tree.kind}`);
  if (TYPES[type.name].gets === 'value' && !type.radix) return tree.text;
  // Bare digits are read in the option's base, as on the line. A number that states its own base keeps its value.
  const hasOwnBase = tree.isComputed || /^[+-]?0[xob]/.test(tree.written ?? '');
  if (type.radix && hasOwnBase && typeof tree.value === 'number') return tree.value.toString(type.radix);
  if (tree.written !== undefined) return wantsDigits(tree, type) ? tree.written.replaceAll('_', '') : tree.written;
  throw new UsageError('its exact spelling is lost in reading the file', { tip: 'put the value in quotes' });
}

/** What one repeat of the option would give. */
const occurrencesOf = (tree: Tree, type: TypeInfo): Given[] =>
  TYPES[type.name].spread?.(tree, type) ?? [{ text: textOf(tree, type.item ?? type) }];

/** Whether a text stands for an option's name alone: `false` for its negation, `true` for a value left out. */
export const isBareName = ({ kind, negations, implicitValue }: ArgumentInfo, text: string | undefined): boolean =>
  kind === 'option' && (text === 'false' ? negations.length > 0 : text === 'true' && implicitValue === text);

/** A boolean that stands for the name alone does so in every spelling that the file's format has. */
function bareNameIn(tree: Tree, argument: ArgumentInfo): Given[] | undefined {
  if (tree.kind !== 'scalar') return undefined;
  const isBoolean = typeof tree.value === 'boolean' || (tree.isJsonBoolean && isJson(argument.type.item));
  const text = isBoolean ? tree.text : undefined;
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
  const bare = isJson(itemType) ? undefined : bareNameIn(item, argument);
  return bare ?? occurrencesOf(item, type).map((one) => asItem(one, argument));
}

/** The texts that a value in a file gives to its argument. Throws `UsageError` if the value has the wrong shape. */
export function supply(tree: Tree, argument: ArgumentInfo): Given[] {
  const { multiple, variadic, type } = argument;
  const given =
    (multiple || variadic) && tree.kind === 'array'
      ? tree.items.flatMap((item) => repeatOf(item, argument))
      : (bareNameIn(tree, argument) ?? occurrencesOf(tree, type));
  // An empty collection still replaces the default.
  return given.length ? given : [{ text: undefined }];
}

/** Whether a number is spelled so that `parseInt`, `parseFloat` and `Number` all read the number that the file means. */
function isPlainNumber({ written = '', value, isComputed }: Scalar): boolean {
  const digits = written.replaceAll('_', '');
  return !!isComputed || (/^[+-]?\d*\.?\d*$/.test(digits) && Number(digits) === Number(value));
}

/** Why a value that `supply` has accepted may reach its type as something else than the user meant. */
export function ambiguityOf(tree: Tree, type: TypeInfo): { cause: string; tip: string } | undefined {
  if (tree.kind !== 'scalar') {
    for (const part of childrenOf(tree)) {
      const ambiguity = ambiguityOf(part, type);
      if (ambiguity) return ambiguity;
    }
    return undefined;
  }
  if (tree.mayBePath)
    return {
      cause: 'seems to hold a Windows path whose backslash is read as an escape',
      tip: 'in a path, write each backslash twice',
    };
  // An address or a checksum is easily left without quotes, and `json()` has no spelling to go by.
  if ((type.item ?? type).name === 'json' && tree.value !== undefined && /^[+-]?0[\dxob]/i.test(tree.written ?? ''))
    return {
      cause: 'holds a number whose spelling is not kept',
      tip: 'write it in plain decimal digits, or as a text in quotes',
    };
  const mayBeMisread = tree.mayBeNumber
    ? TYPES[(type.item ?? type).name].gets === 'digits'
    : wantsDigits(tree, type.item ?? type) && !isPlainNumber(tree);
  if (!mayBeMisread) return undefined;
  return {
    cause: 'reaches the program as it is spelled, which may be read as another number',
    tip: 'write a number in plain decimal digits, or a text in quotes',
  };
}
