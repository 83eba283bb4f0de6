import type { ArgumentInfo, PluginContext } from 'argloom';
import { asPath } from './options';
import { findOptional, fromHome, isMissing, kindAt } from './read-text';
import { isBareName } from './supply';

/** A config file, with the variable that named it, if one did. */
type Located = [file: string, origin?: string];

/** An earlier copy of argloom tells only help's text, which joins several names. The file system says if it is one. */
function defaultInHelp({ default: shown, multiple, type }: ArgumentInfo): string[] {
  if (!shown) return [];
  if (!isMissing(shown)) return [shown];
  return (multiple ? shown.split(', ') : [shown]).flatMap((one) => (type.separator ? one.split(type.separator) : one));
}

/** An object of the program's own type names the file that it prints as. */
const fileIn = (value: unknown): string | undefined =>
  asPath(value) ?? (value && typeof value === 'object' && 'toString' in value ? String(value) : undefined);

/** The files that an option's default names, or its implicit value where its name stands alone. */
function defaultFiles(context: PluginContext, option: ArgumentInfo): string[] {
  const files = context.fallbackOf
    ? [context.fallbackOf(option.key)].flat(2).flatMap((value) => fileIn(value) ?? [])
    : defaultInHelp(option);
  return files.filter((file) => !isBareName(option, file));
}

function namedFiles(context: PluginContext, option: ArgumentInfo): Located[] | undefined {
  const named = context.given(option.key);
  if (!named.length) return context.isTurnedOff?.(option.key) ? [] : undefined;
  const { separator, item } = option.type;
  const { home, kind } = item ?? option.type;
  return (option.multiple || separator ? named : named.slice(-1)).flatMap(({ text, source }) =>
    (separator ? text.split(separator).filter(Boolean) : [text]).flatMap((name): Located[] => {
      const file = home ? fromHome(name, context) : name;
      // `path()` itself reports a missing home directory, and with `kind` whatever is not a file.
      if (file === undefined || (kind && kindAt(file) !== 'file')) return [];
      return [source.kind === 'env' ? [file, source.variable] : [file]];
    }),
  );
}

/** The files that the user names, or else those of the option's default that exist, or else the first of `paths`. */
export function filesToRead(
  context: PluginContext,
  option: ArgumentInfo | undefined,
  paths: readonly string[],
): Located[] {
  const named = option && namedFiles(context, option);
  if (named) return named;
  const defaults = option ? defaultFiles(context, option) : [];
  const others = paths.filter((path) => !defaults.includes(path));
  for (const candidates of [defaults, ...others.map((path) => [path])]) {
    const found = candidates.flatMap((candidate) => findOptional(candidate, context) ?? []);
    if (found.length) return found.map((file) => [file]);
  }
  return [];
}
