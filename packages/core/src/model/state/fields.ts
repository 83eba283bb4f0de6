import type { FieldDeclaration, Group, Target } from '../../records/declarations';
import type { Field } from '../../records/plugin';
import type { Argument } from '../../records/schema';
import type { Kind, Spec } from '../../records/spec';
import type { Converter } from '../../records/value-type';
import { SchemaError } from '../errors/errors';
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

/** No value has this type. The compiler prints it: what to write, and the type that the words lead to. */
export type Fix<Words extends string, Wanted = unknown> = { readonly '~fix': [Words, Wanted, never] };

export type Fields = Readonly<
  Record<string, Field | Fix<'write flag(), option() or positional(), with its parentheses'>>
>;

export function createGroup(fields: Fields, about: Pick<Group, 'options' | 'site' | 'builtin' | 'parses'>): Group {
  const { site } = about;
  const target: Target = {};
  const declared = Object.keys(fields).map((field): FieldDeclaration => {
    const { kind, spec } = (fields[field] ?? {}) as { kind?: Kind; spec?: Spec };
    if (!kind || !spec || field === '__proto__') {
      const cure = field === '__proto__' ? ' by another name' : '';
      throw new SchemaError([`define(): '${field}' must be a flag(), option() or positional()${cure}`]);
    }
    target[field] = fresh(defaultOf(kind, spec, spec.default));
    return { kind, spec, target, field, initial: spec.default, site };
  });
  return { owner: target, fields: declared, callbacks: [], ...about };
}
