import { watchAll } from '../../features/early-reads/watch';
import { createGroup, type Fields } from '../../model/state/fields';
import { invalidate, parsesEnded } from '../../model/state/state';
import type { Site } from '../../records/declarations';
import type { FieldRef } from '../../records/ref';
import type { GroupOptions } from '../../records/spec';
import type { State } from '../../records/state';
import type { Values } from './fields';

export function define<F extends Fields>(
  state: State,
  fields: F,
  options: GroupOptions | undefined,
  site: Site,
): Values<F> {
  const group = createGroup(fields, { options: options ?? {}, site, builtin: false, parses: parsesEnded(state) });
  state.groups.push(group);
  watchAll(state, group);
  invalidate(state, site);
  return group.owner as Values<F>;
}

type Instance<Owner> = Owner extends abstract new (...parameters: never) => infer I ? I : never;

type FieldName<Owner> =
  Exclude<keyof Owner, 'prototype'> | ([Instance<Owner>] extends [never] ? never : keyof Instance<Owner>);

/** The type of the field that `ref` names, whether it is static or an instance's. */
type FieldType<Owner, Name> = Name extends keyof Owner
  ? Owner[Name]
  : Name extends keyof Instance<Owner>
    ? Instance<Owner>[Name]
    : never;

/**
 * Refers to a field of a class, or of what `define` returned, in a way that the compiler checks. The function is called
 * when the schema is built, so forward and circular references work.
 *
 * TypeScript cannot infer the type of a `define` call that mentions its own result, so use an id there.
 */
export function ref<Owner extends object, Name extends FieldName<Owner> & string>(
  owner: (() => Owner) | Owner,
  field: Name,
): FieldRef<FieldType<Owner, Name>> {
  return { owner, field };
}
