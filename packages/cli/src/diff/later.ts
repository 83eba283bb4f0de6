// What a later argloom has put in a schema. Nothing is known of it, so any difference counts.

import type { ArgumentInfo } from 'argloom';
import { nameOf } from '../schema/commands';
import { type Unknowns, unknownsOfArgument } from '../schema/stored';
import type { Changes } from './changes';
import type { Versions } from './match';

export function compareUnknowns(
  subject: string,
  [was, is]: readonly [Unknowns, Unknowns],
  changes: Changes,
  details: { argument?: ArgumentInfo; command?: string } = {},
): void {
  for (const path of new Set([...was.keys(), ...is.keys()]))
    if (was.get(path) !== is.get(path))
      changes.add('unknown-change', `${subject} differs in '${path}', which only a later argloom can judge`, details);
}

export function compareLaterArguments(
  { successors }: Versions,
  added: readonly ArgumentInfo[],
  changes: Changes,
): void {
  for (const [old, now] of successors)
    compareUnknowns(nameOf(old), [unknownsOfArgument(old), unknownsOfArgument(now)], changes, { argument: old });
  for (const now of added)
    compareUnknowns(nameOf(now), [new Map(), unknownsOfArgument(now)], changes, { argument: now });
}
