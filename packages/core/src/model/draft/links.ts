import { closest, didYouMean, quote } from '@argloom/base';
import type { Ref } from '../../records/ref';
import type { Argument, Command, Links } from '../../records/schema';
import type { Draft } from '../../records/state';
import { canMeet } from '../schema/commands';
import { quotedLabel } from '../schema/names';
import { findRef, isIncomplete, unknownRef, waitsForLoad } from '../schema/refs';
import { complain } from './complain';

function createLinks(isShared: boolean): Links {
  return {
    isShared,
    relations: [],
    rivals: new Map(),
    barredBy: [],
    subsets: [],
    sets: [],
    validate: [],
    action: [],
    needed: false,
  };
}

/** The empty record that all unrelated arguments share. */
export const NO_LINKS = createLinks(true);

/** The argument's links, safe to add to: if it still has the shared empty record, it gets its own first. */
export function linksOf(argument: Argument): Links {
  if (argument.links.isShared) argument.links = createLinks(false);
  return argument.links;
}

/** After this many problems, an unknown ref gets no "did you mean", as each compares the ref with every id. */
const MOST_TIPS = 20;

/** Whether a ref that names nothing yet can wait for a lazy command. If it is nearly an id that is known, each parse warns. */
export function postpone(draft: Draft, ref: Ref, from: Command): boolean {
  if (!waitsForLoad(draft, ref, from)) return false;
  if (typeof ref !== 'string' || isIncomplete(draft, from)) return true;
  const ids = draft.arguments.map(({ id }) => id);
  const tip = !ids.includes(ref) && didYouMean(closest(ref, ids, true));
  const message = `the program refers to ${quote(ref)}, which no loaded module declares`;
  if (tip) draft.unmatched.push({ message, tip });
  return true;
}

/** A ref in an argument's spec. */
interface Reference {
  /** The spec field that holds it. */
  readonly field: string;
  readonly ref: Ref;
  /** Whether the argument cannot do without the other, so that the ref must not be dropped along with it. */
  readonly isNeeded?: boolean;
}

/** Finds the argument that a spec refers to. Complains, and returns nothing, unless the two can be on one line. */
export function resolve(draft: Draft, argument: Argument, { field, ref, isNeeded }: Reference): Argument | undefined {
  const { command } = argument;
  const other = findRef(draft, ref, command, { group: argument.group, site: argument.declaration.site });
  const refuse = (problem: string, ...others: Argument[]) =>
    void complain(draft, `'${field}' of ${quotedLabel(argument)}: ${problem}`, [argument, ...others]);
  // A ref into another lazy command can wait for its module. One that is needed cannot, or a line could run without it.
  const canWait = () => (isNeeded ? isIncomplete(draft, command) : postpone(draft, ref, command));
  if (!other) return canWait() ? undefined : refuse(unknownRef(draft, ref, draft.problems.size < MOST_TIPS));
  if (other === argument) return refuse('it refers to itself');
  if (other.excluded)
    return isNeeded ? refuse(`adjust() excluded ${quotedLabel(other)}; exclude both or neither`, other) : undefined;
  if (canMeet(command, other.command)) return other;
  if (canWait()) return undefined;
  return refuse(`${quotedLabel(other)} belongs to another command, so they are never on one line`, other);
}
