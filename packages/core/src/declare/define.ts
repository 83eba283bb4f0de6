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

/** Up to this many fields, the engine keeps a copied object in a layout that is quicker to write to than a grown one. */
const MOST_COPIED = 128;

export function createGroup(fields: Fields, options: GroupOptions, site: Site, builtin: boolean): Group {
  const names = Object.keys(fields);
  const target: Target = names.length > MOST_COPIED ? {} : { ...fields };
  const declared = names.map((field): FieldDeclaration => {
    const { kind, spec } = (fields[field] ?? {}) as { kind?: Kind; spec?: Spec };
    if (!kind || !spec || field === '__proto__') refuseField(field);
    target[field] = fresh(defaultOf(kind, spec, spec.default));
    return { kind, spec, target, field, initial: spec.default, site };
  });
  return { owner: target, options, fields: declared, callbacks: [], builtin, site };
}

function refuseField(field: string): never {
  throw new SchemaError([
    `define(): '${field}' must be a flag(), option() or positional()${field === '__proto__' ? ' by another name' : ''}`,
  ]);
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
