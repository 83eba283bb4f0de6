import type { Argument } from '../../records/schema';
import type { Draft } from '../../records/state';
import { MOST_LISTED } from '../errors/errors';
import { describeDeclaration } from '../errors/site';
import { labelOf } from '../schema/names';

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

/** Complains of each cycle in a graph. Walks without recursion, as chains can be long. */
export function checkCycles(
  draft: Draft,
  starts: readonly Argument[],
  edge: (from: Argument, nth: number) => Argument | undefined,
  what: string,
): void {
  // How many of an argument's edges have been followed; -1 once it is left for good.
  const followed = new Map<Argument, number>();
  for (const start of starts) {
    const path = followed.has(start) ? [] : [start];
    for (let from = path.at(-1); from; from = path.at(-1)) {
      const nth = followed.get(from) ?? 0;
      const to = edge(from, nth);
      followed.set(from, to ? nth + 1 : -1);
      if (!to) path.pop();
      else if (!followed.has(to)) path.push(to);
      else if (followed.get(to) !== -1 && draft.problems.size < MOST_LISTED) {
        const cycle = path.slice(path.lastIndexOf(to));
        const names = cycle.slice(0, 10).map(labelOf).join(' -> ');
        complain(draft, `a cycle of ${what}: ${names} -> ${cycle.length > 10 ? '...' : labelOf(to)}`, cycle);
      }
    }
  }
}
