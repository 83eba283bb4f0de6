import type { ArgumentInfo } from 'argloom';

/** Whether it names a module where no layer gives it one. A secret's default shows only in its literal. */
export const loadsByDefault = ({ loads, defaultLiteral = '[]' }: ArgumentInfo): boolean =>
  !!loads && !['[]', 'null', 'false'].includes(defaultLiteral);
