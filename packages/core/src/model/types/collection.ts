import { andThen, echo, ignore, isPromise, prose, sayOfValue as tell } from '@argloom/base';
import type { Host } from '../../records/host';
import type { CollectionType, Converter, Output, Type } from '../../records/value-type';
import { reasonOf, refuse, SchemaError } from '../errors/errors';
import { checkOptions } from '../errors/shape';
import { formatValue, toConverter } from './convert';

/** What `list` can be told. */
export interface ListOptions {
  /** What stands between the values: a comma by default. */
  separator?: string | undefined;
}

type Collector<T> = Converter<T> & CollectionType<T>;

function itemType(type: unknown, owner: string): Converter {
  const item = toConverter(type);
  if (!item) throw new SchemaError([`${owner}() needs the type of its values, such as String or integer()`]);
  return item;
}

/** Parses one of several items, so that a refusal can say which. */
function parseItem(item: Converter, text: string, host: Host): unknown {
  try {
    return item.parse(text, host);
  } catch (error) {
    if (!(error instanceof Error) || error instanceof SchemaError) throw error;
    return refuse(
      tell('refusedItem', { item: echo(text), reason: prose(reasonOf(error, false).message) }),
      () => reasonOf(error).tip,
    );
  }
}

/**
 * Values with a separator between them, `a,b` by default. Repeats add up, and the empty text is no values. The items
 * are of the type `String` unless another is given.
 */
export function list<S extends Type = StringConstructor>(type?: S, options?: ListOptions): CollectionType<Output<S>[]>;
export function list(type: Type = String, options: ListOptions = {}): CollectionType<unknown[]> {
  checkOptions('list', options, { separator: ['string'] });
  const { separator = ',' } = options;
  const item = itemType(type, 'list');
  if (!separator) throw new SchemaError(['the separator of a list() cannot be empty']);
  const converter: Collector<unknown[]> = {
    info: { name: 'list', separator, item: item.info },
    parse(text, host, parts = text ? text.split(separator) : []) {
      const values = parts.map((part) => {
        const value = parts.length > 1 ? parseItem(item, part, host) : item.parse(part, host);
        // If a later item is refused at once, nothing will wait for this one.
        if (isPromise(value)) ignore(value);
        return value;
      });
      return values.some(isPromise) ? Promise.all(values) : values;
    },
    format: (values) => values.map((value) => formatValue(item, value)).join(separator),
    collection: {
      item,
      empty: () => [],
      add(total, part) {
        for (const value of part) total.push(value);
      },
    },
  };
  return converter;
}

/**
 * `KEY=VALUE`, split at the first `=`, into a `Map`. Repeats add up, a later key replaces an earlier one, and an empty
 * key is refused. The values are of the type `String` unless another is given.
 */
export function pairs<S extends Type = StringConstructor>(type?: S): CollectionType<Map<string, Output<S>>>;
export function pairs(type: Type = String): CollectionType<Map<string, unknown>> {
  const item = itemType(type, 'pairs');
  const converter: Collector<Map<string, unknown>> = {
    info: { name: 'pairs', item: item.info },
    parse(text, host, parts) {
      const equals = text.indexOf('=');
      if (!parts && equals < 1) refuse(tell('notPair'));
      const [key = '', value = ''] = parts ?? [text.slice(0, equals), text.slice(equals + 1)];
      return andThen(item.parse(value, host), (parsed) => new Map([[key, parsed]]));
    },
    format: (map) => Array.from(map, ([key, value]) => `${key}=${formatValue(item, value)}`).join(' '),
    collection: {
      item,
      empty: () => new Map(),
      add(total, part) {
        for (const [key, value] of part) total.set(key, value);
      },
    },
  };
  return converter;
}
