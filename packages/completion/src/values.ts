// What Tab offers for a value of each type.
import type { Candidate, TypeInfo } from 'argloom';
import type { Completions } from './shell';

export interface Values extends Partial<Pick<Completions, 'paths' | 'home'>> {
  readonly words?: readonly Candidate[] | undefined;
}

/** For a type that has too many values to list. */
const tooMany = (): Values => ({});

const VALUES: Record<TypeInfo['name'], (type: TypeInfo) => Values> = {
  boolean: () => ({ words: ['true', 'false'] }),
  choice: ({ choices, descriptions }) => ({
    words: choices?.map((value, at) => ({ value, help: descriptions?.[at] })),
  }),
  path: ({ kind, home }) => ({ paths: kind === 'directory' ? 'directories' : 'files', home }),
  // A word is cut only at the outermost list's separator, so the items of an inner list cannot be told apart.
  list: ({ item }) => (item && item.name !== 'list' ? valuesOfType(item) : {}),
  // A pair starts with its key, which may be any text.
  pairs: tooMany,
  string: tooMany,
  float: tooMany,
  integer: tooMany,
  bigInteger: tooMany,
  url: tooMany,
  date: tooMany,
  duration: tooMany,
  bytes: tooMany,
  json: tooMany,
  // Only a flag counts, and no value is completed for a flag.
  count: () => ({}),
  // Only the program knows what its own type accepts, and it can tell through `complete`.
  custom: ({ choices }) => ({ words: choices }),
};

export const valuesOfType = (type: TypeInfo): Values => VALUES[type.name](type);
