// What follows from an argument's description: its further names and variables, its turn as a positional, and its modules.

import { variablesOf } from '@argloom/base';
import type { ArgumentInfo } from 'argloom';

/** The former names that turn it off. */
export const formerNegationsOf = ({ negations, formerly = [] }: ArgumentInfo): string[] =>
  formerly.filter(
    (name) => negations.length > 0 && name.startsWith('--no-') && formerly.includes(name.replace('no-', '')),
  );

/** The ids that it had earlier. */
export function formerIdsOf(argument: ArgumentInfo): string[] {
  const negations = formerNegationsOf(argument);
  return (argument.formerly ?? []).filter((name) => !negations.includes(name)).map((name) => name.slice(2));
}

const lettersOf = (name: string) => name.toUpperCase().replace(/[-_.]/g, '');

/** Whether `variable` is the argument's own with `id` in the place of its id, wherever the words of the two break. */
function isVariableFor(argument: ArgumentInfo, id: string, variable: string): boolean {
  const [own, ending] = [lettersOf(argument.env ?? ''), lettersOf(argument.id)];
  return own.endsWith(ending) && lettersOf(variable) === own.slice(0, own.length - ending.length) + lettersOf(id);
}

/** The variables that users are told of. The others are earlier spellings, or those of former names. */
export function shownVariablesOf(argument: ArgumentInfo): string[] {
  const ids = [argument.id, ...formerIdsOf(argument)];
  return variablesOf(argument).filter(
    (variable) => variable === argument.env || !ids.some((id) => isVariableFor(argument, id, variable)),
  );
}

export const isRequired = ({ required }: ArgumentInfo): boolean => required === true;

/** The positionals in the order in which each gets its first operand. */
export const inFillOrder = (dealt: readonly ArgumentInfo[]): ArgumentInfo[] => [
  ...dealt.filter(isRequired),
  ...dealt.filter((one) => !isRequired(one)),
];

/** Whether it names a module where no layer gives it one. A secret's default shows only in its literal. */
export const loadsByDefault = ({ loads, defaultLiteral = '[]' }: ArgumentInfo): boolean =>
  !!loads && !['[]', 'null', 'false'].includes(defaultLiteral);
