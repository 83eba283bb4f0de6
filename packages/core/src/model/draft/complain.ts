import type { Argument } from '../../records/schema';
import type { Draft } from '../../records/state';
import { describeDeclaration } from '../errors/site';

const MOST_PLACES = 10;

export const declaredAt = (argument: Argument): string =>
  argument.group.builtin
    ? `${argument.field}, which is built in`
    : describeDeclaration(argument.group.className, argument.declaration);

/** Records a programmer's mistake, with the place of each declaration that it involves. */
export function complain(draft: Draft, message: string, involved: readonly (Argument | string)[]): void {
  const places = involved.slice(0, MOST_PLACES).map((one) => (typeof one === 'string' ? one : declaredAt(one)));
  if (involved.length > MOST_PLACES) places.push(`and ${involved.length - MOST_PLACES} more`);
  draft.problems.add([message, ...places].join('\n    '));
}
