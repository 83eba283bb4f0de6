import { peek, watchedAt } from '@argloom/base';
import { quote, SchemaError } from 'argloom';

/** For each target, what the overrides in force have to put back, oldest first. */
const overrides = new WeakMap<object, Record<string, unknown>[]>();

/**
 * Overrides fields of a class, an instance or what `define` returned, while `body` runs. They are restored when it
 * returns or throws or, if it returns a promise, when that settles.
 *
 * It changes neither `isSet` nor the defaults, so a `parse` inside `body` overwrites the values. Reading them inside
 * `body` is not an early read.
 */
export function withValues<Target extends object, Result>(
  target: Target,
  values: NoInfer<Partial<Target>>,
  body: () => Result,
): Result {
  const fields = target as Record<string, unknown>;
  const names = Object.keys(values);
  const unknown = names.filter((name) => !Object.hasOwn(target, name));
  if (unknown.length)
    throw new SchemaError(unknown.map((name) => `withValues(): the target has no field ${quote(name)}`));
  const pending = overrides.get(target) ?? [];
  const before = Object.fromEntries(names.map((name) => [name, peek(fields, name)]));
  // What a test puts in a field is no default, so reading it before any parse is no early read.
  const watches = names.flatMap((name) => watchedAt(target, name) ?? []);
  for (const watched of watches) watched.muted++;
  overrides.set(target, pending);
  pending.push(before);
  const restore = () => {
    const later = pending.slice(pending.indexOf(before) + 1);
    pending.splice(pending.indexOf(before), 1);
    // An override that began later and is still in force keeps the field, and inherits the duty to restore it.
    for (const name of names) (later.find((other) => name in other) ?? fields)[name] = before[name];
    for (const watched of watches) watched.muted--;
  };
  let isPending = false;
  try {
    Object.assign(target, values);
    const result = body();
    isPending = typeof Object(result).then === 'function';
    return isPending ? (Promise.resolve(result).finally(restore) as Result) : result;
  } finally {
    if (!isPending) restore();
  }
}
