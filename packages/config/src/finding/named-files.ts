// The files that an option of the program's names.

import { isUnder, quote, sayOfConfig } from '@argloom/base';
import { type ArgumentInfo, introspect, type PluginContext, type Ref, SchemaError } from 'argloom';
import { inFile } from '../files/file-error';
import { identityIn } from '../files/once';
import { asPath, refuseOptions, tagOf } from '../files/options';
import { fromHome, kindAt } from '../files/read-text';
import { isBareName } from '../keys/supply';

/** A file, with the variable or the line of another file that named it, if one did. */
export type Located = [file: string, origin?: string];

export function checkRef(plugin: string, ref: unknown): void {
  if (ref !== undefined && typeof ref !== 'string' && tagOf(ref) !== 'Object')
    refuseOptions(`${plugin}()'s option must be the id of one option, or a ref() to it`);
}

/** The option that names a plugin's files, if it applies under the chosen command. */
export function namingOption(plugin: string, ref: Ref | undefined, context: PluginContext): ArgumentInfo | undefined {
  if (ref === undefined) return undefined;
  const inside = introspect(context);
  const option = inside.argument(ref);
  if (!option || !isUnder(context.command, option.command)) return undefined;
  if (!option.computedDefault) return option;
  throw new SchemaError([
    `${plugin}(): '${option.label}' has 'defaultFrom', which is called only after the file is read: put the path in 'paths' instead\n    ${inside.declaredAt(option.key)}`,
  ]);
}

/** An object of the program's own type names the file that it prints as. */
const fileIn = (value: unknown): string | undefined =>
  asPath(value) ?? (value && typeof value === 'object' && 'toString' in value ? String(value) : undefined);

/** The files that an option's default names, or its implicit value where its name stands alone. */
export function defaultFiles(context: PluginContext, option: ArgumentInfo): string[] {
  const files = [context.fallbackOf(option.key)].flat(2).flatMap((value) => fileIn(value) ?? []);
  return files.filter((file) => !isBareName(option, file));
}

/** The files that the user names, which are none if the option is turned off. `undefined` if the user says nothing. */
export function namedFiles(context: PluginContext, option: ArgumentInfo): Located[] | undefined {
  const named = context.given(option.key);
  if (!named.length) return context.isTurnedOff(option.key) ? [] : undefined;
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

/**
 * Gives the check for an option that named no file when `read` were chosen in its place. A lower layer may yet give it,
 * and its field would then say one file while the values come from another.
 */
export function lateNameCheck(context: PluginContext, option: ArgumentInfo, read: readonly string[]): () => void {
  const defaults = defaultFiles(context, option);
  const identify = (files: readonly string[]) => files.map((file) => identityIn(context, file)).join('\0');
  return () => {
    const named = namedFiles(context, option)?.map(([file]) => file);
    // The option's name alone names no file, but changes the default to its implicit value.
    const files = named ?? defaultFiles(context, option);
    if ((!named && String(files) === String(defaults)) || identify(files) === identify(read)) return;
    const source = context.given(option.key).at(-1)?.source;
    const late = sayOfConfig('configNamedLate', { name: quote(option.label) });
    context.report({
      code: 'bad-file',
      message: source?.kind === 'config' ? inFile(source, late) : late,
      tip: sayOfConfig('configNamedLateTip'),
      source,
      argument: option.key,
    });
  };
}
