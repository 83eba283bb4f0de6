// Each tool reads the schema through tables that are typed over all of its keys, so a new key is a compile error in each.

import type { TypeInfo } from 'argloom';

/** A row for each field of `Info`: the work that is done for it, or the reason why there is none. */
export type FieldTable<Info, Work> = Readonly<Record<keyof Info, Work | string>>;

/** The rows of several fields that need no work, for one reason. */
export const because = <Field extends string>(reason: string, ...fields: Field[]) =>
  Object.fromEntries(fields.map((field) => [field, reason])) as Record<Field, string>;

/** The rows that do something, in the table's order. */
export const workIn = <Work>(table: Readonly<Record<string, Work | string>>): Work[] =>
  Object.values(table).filter((row): row is Work => typeof row !== 'string');

export type TypeTable<Row> = Readonly<Record<TypeInfo['name'], Row>>;
