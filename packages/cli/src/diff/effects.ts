import { reachable } from '@argloom/base';
import type { ArgumentInfo } from 'argloom';
import { type Attempt, withTexts } from '../lines/attempt';
import { effectsOf, mustFollow, receiversOf, type Scope } from '../logic/scope';
import type { Remark } from './changes';
import type { Pair } from './match';
import { conflictsIn } from './precedence';
import { narrowings } from './types';

/** An argument's subsets, and theirs in turn. */
function allSubsets(scope: Scope, keys: readonly string[]): Set<string> {
  return reachable(keys, (key) => scope.byKey.get(key)?.subsets.map(({ arg }) => arg) ?? []);
}

/** Whether a new argument can be set without refusing or changing anything. `compareConstraints` judges its dependencies. */
const isInert = (argument: ArgumentInfo, scope: Scope) =>
  argument.kind === 'flag' &&
  !argument.subsets.length &&
  !argument.hasValidator &&
  !conflictsIn(scope)(argument).length;

/** Any change of subsets alters some line, unless it only adds new flags that do nothing else. */
function otherSubsets({ old, now, before, after, successors, attempt }: Pair): Remark[] {
  if (!old.subsets.length && !now.subsets.length) return [];
  const predecessors = new Map([...successors].map(([was, is]) => [is.key, was]));
  const was = old.subsets.flatMap(({ arg, ...rest }) => {
    const target = before.byKey.get(arg);
    const successor = target && successors.get(target);
    return successor ? [{ arg: successor.key, ...rest }] : [];
  });
  const is = now.subsets.filter(({ arg }) => {
    const target = after.byKey.get(arg);
    return target && (predecessors.has(arg) || !isInert(target, after));
  });
  if (JSON.stringify(was) === JSON.stringify(is)) return [];
  const about = is.flatMap(({ arg }) => predecessors.get(arg) ?? []);
  const gained = is.filter(({ arg }) => !was.some((one) => one.arg === arg)).map(({ arg }) => after.labelOf(arg));
  const lead = { attempts: [attempt], about };
  if (gained.length) return [{ code: 'subset-added', text: `now sets ${gained.join(' and ')} too`, ...lead }];
  return [{ code: 'subset-value-changed', text: 'sets its subsets to other values, or in another order', ...lead }];
}

/** The changes to what an argument sets and follows, which alter a line without any check having to fail. */
export function changedEffects(pair: Pair): Remark[] {
  const { old, now, before, after, successors, attempt } = pair;
  const successorOf = (key: string) => successors.get(before.byKey.get(key) as ArgumentInfo)?.key;
  const effects = new Map(effectsOf(now));
  const oldEffects = new Map(effectsOf(old).map(([key, turnsOn]) => [successorOf(key), turnsOn]));
  const reached = allSubsets(after, [...effects.keys()]);
  const added = allSubsets(
    after,
    [...effects.keys()].filter((key) => !oldEffects.has(key)),
  );
  const existed = (key: string) => [...successors.values()].some((one) => one.key === key);
  const changes: Remark[] = [];
  const predecessorsOf = (key: string) => [...successors].flatMap(([was, is]) => (is.key === key ? [was] : []));
  function addEffect(key: string, text: string, attempts = [attempt]): void {
    const about = predecessorsOf(key);
    // Turning a flag off shows only where something else has turned it on.
    const parents = about.flatMap((one) => before.parents.get(one.key) ?? []);
    const overruling = parents.map((parent) => ({ ...attempt, typed: [parent] }));
    changes.push({ code: 'subset-changed', text, about, attempts: [...attempts, ...overruling] });
  }
  function addOrder(later: ArgumentInfo | undefined, earlier: string, text: string): void {
    const attempts: Attempt[] = [{ ...attempt, typed: predecessorsOf(earlier), place: 'first' }, attempt];
    changes.push({ code: 'order-required', text, attempts, about: later ? [later] : [] });
  }
  for (const [key, turnsOn] of oldEffects) {
    if (key && !reached.has(key)) addEffect(key, `no longer sets ${after.labelOf(key)}`);
    else if (key && !turnsOn && effects.get(key)) addEffect(key, `no longer turns ${after.labelOf(key)} off`);
  }
  for (const [key, turnsOn] of effects) {
    if (!turnsOn && oldEffects.get(key) !== false && existed(key))
      addEffect(key, `now turns ${after.labelOf(key)} off`);
  }
  for (const key of mustFollow(now).filter((one) => after.byKey.has(one))) {
    if (!mustFollow(old).map(successorOf).includes(key))
      addOrder(now, key, `must now come after ${after.labelOf(key)}`);
  }
  const oldReceivers = receiversOf(before, old).map(({ key }) => successorOf(key));
  for (const receiver of receiversOf(after, now).filter(({ key }) => !oldReceivers.includes(key))) {
    const narrower = narrowings(old.type, receiver.type);
    const text = `now passes its value to ${after.labelOf(receiver.key)}, which may refuse it`;
    const attempts = withTexts(
      attempt,
      narrower.flatMap(({ samples }) => samples),
    );
    if (narrower.length) changes.push({ code: 'subset-changed', text, attempts, about: [receiver] });
  }
  for (const key of added) {
    const subset = after.byKey.get(key);
    const earlier = mustFollow(subset).find((other) => !added.has(other) && !after.isTwin(other));
    if (earlier)
      addOrder(subset, earlier, `now sets ${after.labelOf(key)}, which must come after ${after.labelOf(earlier)}`);
  }
  return changes.some(({ code }) => code === 'subset-changed') ? changes : [...changes, ...otherSubsets(pair)];
}
