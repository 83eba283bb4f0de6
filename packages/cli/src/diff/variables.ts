// Which variables an argument reads, and which of them wins.

import { variablesOf } from '@argloom/base';
import type { ArgumentInfo, SchemaInfo } from 'argloom';
import { formerIdsOf, isVariableFor } from '../schema/arguments';
import { type Remark, remark } from './changes';
import type { Pair } from './match';

const isReadIn = (schema: SchemaInfo, variable: string): boolean =>
  schema.arguments.some((argument) => variablesOf(argument).includes(variable));

/**
 * Whether a variable is only the old one under today's name or spelling. Like that of a new argument, it is taken to be
 * unset where the old program runs, unless that program read it.
 */
function followsFromName({ old, now, before }: Pair, variable: string): boolean {
  const keepsName = old.id === now.id || formerIdsOf(now).includes(old.id);
  return keepsName && isVariableFor(old, now.id, variable) && !isReadIn(before.schema, variable);
}

const sharedWith = (argument: ArgumentInfo, other: ArgumentInfo) =>
  variablesOf(argument).filter((variable) => variablesOf(other).includes(variable));

function changedOrder({ old, now, attempt }: Pair): Remark[] {
  const [was, is] = [sharedWith(old, now), sharedWith(now, old)];
  const at = was.findIndex((variable, place) => variable !== is[place]);
  const [loser, winner] = [was[at], is[at]];
  if (!loser || !winner) return [];
  const text = `now prefers the variable ${winner} to ${loser}`;
  return [{ code: 'precedence-changed', text, attempts: [{ ...attempt, variables: [loser, winner] }] }];
}

export function changedVariables(pair: Pair): Remark[] {
  const { old, now, attempt } = pair;
  const [was, is] = [variablesOf(old), variablesOf(now)];
  const lost = was.flatMap((variable) =>
    remark(!is.includes(variable), 'variable-lost', `no longer reads the variable ${variable}`, [
      { ...attempt, variables: [variable] },
    ]),
  );
  const added = is
    .filter((variable) => !was.includes(variable))
    .flatMap((variable) =>
      remark(!followsFromName(pair, variable), 'variable-added', `now reads the variable ${variable}`),
    );
  return [...lost, ...added, ...changedOrder(pair)];
}
