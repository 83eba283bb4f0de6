import type { FieldDeclaration, Group, Site, Target } from '../../records/declarations';
import type { Field } from '../../records/plugin';
import type { GroupOptions, Kind, Spec } from '../../records/spec';
import type { Fix } from '../../stages/declare/inference';
import { SchemaError } from '../errors/errors';
import { defaultOf, fresh } from './defaults';

export type Fields = Readonly<
  Record<string, Field | Fix<'write flag(), option() or positional(), with its parentheses'>>
>;

export function createGroup(fields: Fields, options: GroupOptions, site: Site, builtin: boolean): Group {
  const target: Target = {};
  const declared = Object.keys(fields).map((field): FieldDeclaration => {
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
