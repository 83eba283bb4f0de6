import type { Converter } from '../../records/value-type';
import { UsageError } from '../errors/errors';

/** Refuses a text. A tip that is costly to work out is given as a function, which is called only if it will be printed. */
export function refuse(reason: string, tip?: string | (() => string | undefined)): never {
  throw Object.defineProperty(new UsageError(reason), 'tip', { get: () => (typeof tip === 'function' ? tip() : tip) });
}

export const formatValue = (type: Converter, value: unknown): string =>
  type.format ? type.format(value) : String(value);

/** The parameters of a type that has no options. With none at all, an uncalled `url` would pass for a parser of texts. */
export type NoOptions = [none?: never];
