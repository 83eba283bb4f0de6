import { SchemaError } from '../errors';
import type { Converter } from '../types/value-type';
import type { Field, Values } from './fields';
import type { Site } from './site';
import type { GroupOptions, Kind, Spec } from './spec';
import { type FieldDeclaration, type Group, invalidate, type State, type Target } from './state';

export type Fields = Readonly<Record<string, Field>>;

/** Copies a collection, so that a program that changes its value does not change the default. */
export function fresh(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  return Array.isArray(value) ? value.slice() : value instanceof Map ? new Map(value) : value;
}

/** What a field holds while its argument is unset. */
export function defaultOf(kind: Kind, spec: Spec, initial: unknown): unknown {
  if (initial !== undefined) return initial;
  if (kind === 'flag') return spec.count ? 0 : false;
  return spec.multiple ? [] : (spec.type as Partial<Converter> | undefined)?.collection?.empty();
}

export function createGroup(fields: Fields, options: GroupOptions, site: Site, builtin: boolean): Group {
  // A copy keeps the literal's layout, which is quicker to write to than an object grown key by key.
  const target: Target = { ...fields };
  const declared: FieldDeclaration[] = [];
  for (const field of Object.keys(target)) {
    const { kind, spec } = (target[field] ?? {}) as { kind?: Kind; spec?: Spec };
    if (!kind || !spec) throw new SchemaError([`define(): '${field}' must be a flag(), option() or positional()`]);
    declared.push({ kind, spec, target, field, initial: spec.default, site });
    target[field] = fresh(defaultOf(kind, spec, spec.default));
  }
  return { owner: target, options, fields: declared, callbacks: [], builtin, site };
}

export function define<F extends Fields>(
  state: State,
  fields: F,
  options: GroupOptions | undefined,
  site: Site,
): Values<F> {
  const group = createGroup(fields, options ?? {}, site, false);
  state.groups.push(group);
  invalidate(state, site);
  return group.owner as Values<F>;
}
