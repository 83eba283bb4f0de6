import type { ArgumentInfo } from 'argloom';

export const isRequired = ({ required }: ArgumentInfo): boolean => required === true;

/** The positionals in the order in which each gets its first operand. */
export const inFillOrder = (dealt: readonly ArgumentInfo[]): ArgumentInfo[] => [
  ...dealt.filter(isRequired),
  ...dealt.filter((one) => !isRequired(one)),
];
