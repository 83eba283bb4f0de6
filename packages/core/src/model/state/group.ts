import type { FieldDeclaration, Group, Target } from '../../records/declarations';
import type { Field } from '../../records/plugin';
import type { Kind, Spec } from '../../records/spec';
import { SchemaError } from '../errors/errors';
import { defaultOf, fresh } from './defaults';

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
