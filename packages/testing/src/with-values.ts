import { quote, SchemaError } from 'argloom';

/**
 * Overrides fields of a class, an instance or what `define` returned, while `body` runs.
 * They are restored when it returns or throws or, if it returns a promise, when that settles.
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
  const before = Object.fromEntries(names.map((name) => [name, fields[name]]));
  const restore = () => void Object.assign(target, before);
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
