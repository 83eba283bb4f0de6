import type { Argument } from '../../records/schema';
import type { Kind, Spec } from '../../records/spec';
import type { Converter } from '../../records/value-type';
import { isObject, keepImprint } from './plain-data';

/**
 * Copies a collection, so that a program that changes its value does not change the default. Any other object is shared
 * with the field, so its imprint is kept.
 */
export function fresh(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (!Array.isArray(value) || value.some(isObject)) keepImprint(value);
  return Array.isArray(value) ? value.slice() : value instanceof Map ? new Map(value) : value;
}

/** What a field holds while its argument is unset. */
export function defaultOf(kind: Kind, spec: Spec, initial: unknown): unknown {
  if (initial !== undefined) return initial;
  if (kind === 'flag') return spec.count ? 0 : false;
  return spec.multiple ? [] : (spec.type as Partial<Converter> | undefined)?.collection?.empty();
}

export function restoreDefaults(list: readonly Argument[]): void {
  for (const { target, field, initial } of list) target[field] = fresh(initial);
}

/** Gives the fields of a module's earlier runs what the latest one's hold. */
export function fillCopies(list: readonly Argument[]): void {
  for (const { copies, target, field } of list) for (const copy of copies) copy.target[copy.field] = target[field];
}
