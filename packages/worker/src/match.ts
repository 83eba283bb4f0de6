// Which of the program's fields a worker's field is. The worker may be another bundle, with other files and class names.

import { addTo } from '@argloom/base';
import { type RecordedField, SchemaError } from 'argloom';

/** What is known of a field on both sides. */
export interface Identity {
  readonly name: string;
  readonly key?: string | undefined;
  /** Where it was declared. Finding that is slow, so only fields that share their name have it. */
  readonly place?: string | undefined;
}

const nameOf = ({ command, id }: RecordedField): string => `${command} ${id}`;

/** Leaves out the query that a hot reloader adds to a module's URL. */
const placeOf = (field: RecordedField): string => field.declaredAt().replace(/\?.*(?=:\d+:\d+\)$)/, '');

/** The indexes of the items that have each name. */
function indexByName(names: readonly string[]): Map<string, number[]> {
  const indexes = new Map<string, number[]>();
  for (const [at, name] of names.entries()) addTo(indexes, name, at);
  return indexes;
}

export function identify(fields: readonly RecordedField[]): Identity[] {
  const namesakes = indexByName(fields.map(nameOf));
  return fields.map((field) => {
    const name = nameOf(field);
    return { name, key: field.key, place: namesakes.get(name)?.length === 1 ? undefined : placeOf(field) };
  });
}

/** For each of the worker's fields, the index of the program's, if it has that field. */
export function match(own: readonly RecordedField[], recorded: readonly Identity[]): (number | undefined)[] {
  const namesakes = indexByName(recorded.map(({ name }) => name));
  const matched = new Set<number | undefined>();
  return own.map((field) => {
    const alike = namesakes.get(nameOf(field))?.filter((at) => recorded[at]?.key === field.key) ?? [];
    const found = alike.length > 1 ? alike.filter((at) => recorded[at]?.place === placeOf(field)) : alike;
    const [from] = found;
    const isUnambiguous = found.length === 1 && !matched.has(from);
    if (alike.length && !isUnambiguous)
      throw new SchemaError([
        `restore() cannot tell the arguments named '${field.id}' apart: give each of their groups a 'key'\n    ${field.declaredAt()}`,
      ]);
    matched.add(from);
    return from;
  });
}
