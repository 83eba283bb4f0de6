import { addTo } from '@argloom/base';
import { checkCycles, complain } from '../../model/draft/complain';
import { resolve } from '../../model/draft/links';
import { ANY, misfits, type Shape } from '../../model/errors/shape';
import { twinsSeenFrom } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import type { Ref } from '../../records/ref';
import type { Argument } from '../../records/schema';
import type { List, Placement, Spec } from '../../records/spec';
import type { Draft } from '../../records/state';

const LISTS: readonly List[] = ['help', 'validate', 'action'];
const PLACEMENT = ["'first'", "'last'", 'object'] as const;
const ORDER: Shape<NonNullable<Spec['order']>> = { help: PLACEMENT, validate: PLACEMENT, action: PLACEMENT };
const NEIGHBOUR: Shape<Record<keyof Neighbour, unknown>> = { after: ANY, before: ANY };

/** The placements that name another argument, as one type. */
type Neighbour = Partial<Extract<Placement, { after: Ref }> & Extract<Placement, { before: Ref }>>;

/** An argument, or one of the three stretches of a list. */
type Anchor = Argument | 'first' | 'middle' | 'last';

function arrange(draft: Draft, list: List): Argument[] {
  const before = new Map<Anchor, Argument[]>();
  const after = new Map<Anchor, Argument[]>();
  const anchors = new Map<Argument, Argument>();
  // Twins stand together, so that one place is next to each of them.
  for (const argument of new Set(draft.arguments.flatMap((one) => one.twins ?? one))) {
    const placement = argument.spec.order?.[list];
    const neighbour: Neighbour = Object(placement);
    const ref = neighbour.after ?? neighbour.before;
    const named = ref === undefined ? undefined : resolve(draft, argument, { field: 'order', ref });
    const anchor = named && twinsSeenFrom(named, argument.command).at(neighbour.before ? 0 : -1);
    if (anchor) anchors.set(argument, anchor);
    const stretch = placement === 'first' || placement === 'last' ? placement : 'middle';
    addTo(anchor && neighbour.before ? before : after, anchor ?? stretch, argument);
  }
  checkCycles(draft, [...anchors.keys()], (from, nth) => (nth ? undefined : anchors.get(from)), `${list} order`);

  // Builds the list backwards, with a stack as chains can be long. A bare anchor on the stack still has to be expanded
  // into those placed before and after it; `[argument]` means that the argument itself is output now.
  const ordered: Argument[] = [];
  const stack: (Anchor | [Argument])[] = ['first', 'middle', 'last'];
  for (let next = stack.pop(); next; next = stack.pop()) {
    if (Array.isArray(next)) {
      ordered.push(next[0]);
      continue;
    }
    for (const leader of before.get(next) ?? []) stack.push(leader);
    if (typeof next !== 'string') stack.push([next]);
    for (const follower of after.get(next) ?? []) stack.push(follower);
  }
  return ordered.reverse();
}

function placementProblem(placement: unknown): string | undefined {
  if (typeof placement !== 'object') return undefined;
  const anchors = Object.values(placement ?? {}).filter((ref) => ref !== undefined);
  return misfits(placement, NEIGHBOUR) ?? (anchors.length === 1 ? undefined : "give either 'after' or 'before'");
}

/** Applies each argument's `order` to the three lists. */
export function applyOrder(draft: Draft): void {
  const moved = draft.arguments.filter(({ spec }) => spec.order);
  for (const argument of moved) {
    const { order = {} } = argument.spec;
    const problem = misfits(order, ORDER) ?? Object.values(order).map(placementProblem).find(Boolean);
    if (problem) complain(draft, `'order' of ${quotedLabel(argument)}: ${problem}`, [argument]);
  }
  for (const list of LISTS) {
    if (moved.some(({ spec }) => spec.order?.[list])) draft.lists[list] = arrange(draft, list);
  }
}
