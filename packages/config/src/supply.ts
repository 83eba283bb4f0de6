import { type ArgumentInfo, type SuppliedValue, type TypeInfo, UsageError } from 'argloom';
import type { Tree } from './tree';

export type Given = Pick<SuppliedValue, 'text' | 'parts'>;

const NUMERIC: readonly TypeInfo['name'][] = ['float', 'integer', 'bigInteger', 'boolean', 'count', 'bytes'];

/** One value's text. A type that reads numbers gets the value, and any other gets the file's own spelling. */
function textOf(tree: Tree, type: TypeInfo): string {
  if (tree.kind !== 'scalar')
    throw new UsageError(`expected a single value, not ${tree.kind === 'array' ? 'an' : 'a'} ${tree.kind}`);
  if ((NUMERIC.includes(type.name) && !type.radix) || type.name === 'date') return tree.text;
  // Bare digits are read in the option's base, as on the line. A number that states its own base keeps its value.
  const hasOwnBase = tree.isComputed || /^[+-]?0[xob]/.test(tree.written ?? '');
  if (type.radix && hasOwnBase && typeof tree.value === 'number') return tree.value.toString(type.radix);
  if (tree.written !== undefined) return tree.written;
  throw new UsageError('its exact spelling is lost in reading the file', { tip: 'put the value in quotes' });
}

/** What one repeat of the option would give. Items also go unjoined in `parts`, as one may contain the separator. */
function occurrencesOf(tree: Tree, type: TypeInfo): Given[] {
  const { item = type, separator } = type;
  if (type.name === 'list' && tree.kind === 'array') {
    const parts = tree.items.map((one) => textOf(one, item));
    return [{ text: parts.join(separator), parts }];
  }
  if (type.name === 'pairs' && tree.kind === 'table') {
    return tree.members.map(({ key, value, isKeyInDoubt }) => {
      if (isKeyInDoubt)
        throw new UsageError("a key's exact spelling is lost in reading the file", { tip: 'put the keys in quotes' });
      const text = textOf(value, item);
      return { text: `${key}=${text}`, parts: [key, text] };
    });
  }
  if (type.name === 'pairs' && tree.kind === 'array') return tree.items.map((one) => ({ text: textOf(one, type) }));
  return [{ text: textOf(tree, item) }];
}

/** Whether a text stands for an option's name alone: `false` for its negation, `true` for a value left out. */
export const isBareName = ({ kind, negations, implicitValue }: ArgumentInfo, text: string | undefined): boolean =>
  kind === 'option' && (text === 'false' ? negations.length > 0 : text === 'true' && implicitValue === text);

/** A boolean that stands for the name alone does so in every spelling that the file's format has. */
function bareNameIn(tree: Tree, argument: ArgumentInfo): Given[] | undefined {
  const text = tree.kind === 'scalar' && typeof tree.value === 'boolean' ? String(tree.value) : undefined;
  return isBareName(argument, text) ? [{ text }] : undefined;
}

/** Among an array's items, a text is only a text: with `parts`, the core does not take it for the name alone. */
const asItem = (given: Given, argument: ArgumentInfo): Given =>
  given.text && isBareName(argument, given.text) ? { parts: [given.text], ...given } : given;

/** The texts that a value in a file gives to its argument. Throws `UsageError` if the value has the wrong shape. */
export function supply(tree: Tree, argument: ArgumentInfo): Given[] {
  const { multiple, type } = argument;
  const repeatOf = (item: Tree) =>
    bareNameIn(item, argument) ?? occurrencesOf(item, type).map((one) => asItem(one, argument));
  const given =
    multiple && tree.kind === 'array'
      ? tree.items.flatMap(repeatOf)
      : (bareNameIn(tree, argument) ?? occurrencesOf(tree, type));
  // An empty collection still replaces the default.
  return given.length ? given : [{ text: undefined }];
}
