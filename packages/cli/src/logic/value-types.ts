// What can be told of a type's values without running it.

import type { TypeInfo } from 'argloom';
import type { TypeTable } from '../schema/tables';

interface TypeFacts {
  /** Every value, if it has few. */
  members?(type: TypeInfo): readonly string[] | undefined;
  /** The value that a text gives, as a relation spells it, where that is certain. */
  read?(text: string, type: TypeInfo): string | undefined;
  /** The value of an argument that is turned off, if not `false`. */
  readonly offValue?: string;
  /** Whether an argument that is set may have that value too. */
  readonly mayLookOff?: true;
  /** Whether two types that the schema describes alike may still read a text differently. */
  readonly isOpaque?: true;
}

/** A wider range of integers counts as endless: no program's relations name every number in it. */
const WIDEST_RANGE = 1000;

function integersOf({ min, max, radix = 10 }: TypeInfo): string[] | undefined {
  const [least, most] = [Math.ceil(Number(min)), Math.floor(Number(max))];
  const areFew = radix === 10 && Number.isSafeInteger(least) && most - least < WIDEST_RANGE;
  return areFew ? Array.from({ length: most - least + 1 }, (_, step) => String(least + step)) : undefined;
}

function readDecimal(text: string, { radix = 10 }: TypeInfo): string | undefined {
  const number = Number(text.replaceAll('_', ''));
  return radix === 10 && !Number.isNaN(number) ? String(number) : undefined;
}

/** It has endless values, none of them `false`, and only running it tells which one a text gives. */
const ENDLESS: TypeFacts = {};

const TYPES: TypeTable<TypeFacts> = {
  string: { read: (text) => text, mayLookOff: true },
  float: { read: readDecimal },
  integer: { members: integersOf, read: readDecimal },
  bigInteger: { members: integersOf },
  boolean: { members: () => ['true', 'false'], read: (text) => String(/^(true|yes|on|1)$/i.test(text)) },
  count: { read: readDecimal, offValue: '0' },
  // Its values are its `choices`, which are heeded whatever the type's name.
  choice: {},
  list: ENDLESS,
  pairs: ENDLESS,
  path: { mayLookOff: true },
  url: ENDLESS,
  date: ENDLESS,
  duration: ENDLESS,
  bytes: ENDLESS,
  json: { mayLookOff: true, isOpaque: true },
  custom: { mayLookOff: true, isOpaque: true },
};

export const factsOf = (type: TypeInfo): TypeFacts => TYPES[type.name];
