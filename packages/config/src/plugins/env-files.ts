// Which .env files are read, and how several make one layer.

import { andThen, isUnder, quote, variablesOf } from '@argloom/base';
import { introspect, type Plugin, type PluginContext, type Ref, type Variable } from 'argloom';
import { variablesIn } from '../dotenv/env-file';
import { noteFile } from '../files/once';
import { asPath, refuseOptions, tagOf } from '../files/options';
import { kindAt } from '../files/read-text';
import { checkRef, defaultFiles, namedFiles, namingOption } from '../finding/named-files';
import { type Entry, entryOf, type Place, search } from '../finding/places';

/** Where `envFile` looks. */
export interface EnvFileOptions {
  /** An option of the program's that names the files, which must then exist. Later ones win. */
  option?: Ref | undefined;
  /** Otherwise all of these that exist are read, and earlier ones win. It is `['.env']` by default. */
  paths?: readonly (string | Place)[] | undefined;
}

type Variables = ReadonlyMap<string, Variable>;

/**
 * Joins files, of which earlier ones win. The core sees one layer, in which it would prefer an argument's first variable
 * whichever file holds it. So a lower file's variable is left out once higher files give every argument that reads it.
 */
function joined(files: readonly Variables[], context: PluginContext): Variables | undefined {
  if (files.length < 2) return files[0];
  const namesByArgument = introspect(context)
    .schema()
    .arguments.filter(({ command }) => isUnder(context.command, command))
    .map((argument) => variablesOf(argument).flatMap((name) => (argument.secret ? [name, `${name}_FILE`] : name)));
  const known = context.variableNames();
  const all = new Map<string, Variable>();
  for (const variables of files) {
    const given = namesByArgument.filter((names) => names.some((name) => all.has(name) && known.has(name)));
    const overridden = new Set(given.flat());
    for (const names of namesByArgument) if (!given.includes(names)) for (const name of names) overridden.delete(name);
    for (const [name, variable] of variables) if (!all.has(name) && !overridden.has(name)) all.set(name, variable);
  }
  return all;
}

/** Warns if a .env file or a config file has given the option, since that came too late to name a file. */
function warnIfLate(ref: Ref, context: PluginContext): void {
  const option = namingOption('envFile', ref, context);
  if (!option) return;
  for (const { text, source } of context.given(option.key)) {
    if ((source.kind !== 'config' && source.kind !== 'env') || !source.file) continue;
    const message = `${source.file}: ${quote(option.label)} is given too late here, so ${quote(text)} is not read`;
    const tip = 'name a .env file on the command line or in the environment';
    context.report({ code: 'bad-file', severity: 'warning', message, tip, argument: option.key });
  }
}

const USAGE = "envFile() takes the path of one file, or an object with any of 'option' and 'paths' (an array)";

/**
 * Reads variables from a file, `.env` by default. They rank beneath the real environment, which is left untouched. A
 * missing file is fine, and so is a folder of that name, such as a Python virtualenv.
 */
export function envFile(path?: string): Plugin;
/**
 * Reads variables from the files that `option` names, which must exist, and of which later ones win. If the user names
 * none, it reads the files of the option's default and all of `paths` that exist, and earlier ones win, as in
 * `paths: ['.env.local', '.env']`. An item may be searched for, as `{ file: '.env', in: 'parents' }` is.
 *
 * The option has to come from the line or the environment; in a file it comes too late, and gets a warning. Do not call
 * it `--env-file`, since Node acts on that even after the script's name.
 *
 * The files are one layer, so their values can conflict. To make each a layer of its own, list an `envFile` for each,
 * the one that wins first.
 */
export function envFile(options: EnvFileOptions): Plugin;
export function envFile(given: unknown = {}, more?: unknown): Plugin {
  const options: EnvFileOptions = Object(
    tagOf(given) === 'Object' ? given : { paths: [asPath(given) ?? refuseOptions(USAGE)] },
  );
  const { option: ref, paths = ['.env'], ...unknown } = options;
  // The number is the index that `paths.map(envFile)` passes.
  const hasMore = more !== undefined && typeof more !== 'number';
  if (hasMore || Object.keys(unknown).length || !Array.isArray(paths)) refuseOptions(USAGE);
  checkRef('envFile', ref);
  const entries = paths.map((path) => entryOf('envFile', path));
  if (entries.some(({ section }) => section.length))
    refuseOptions("a .env file has no sections: envFile()'s paths take none");
  /** The parses in which this plugin did not see the option given. A higher .env file may have given it in time. */
  const unnamed = new WeakSet<PluginContext>();
  return {
    name: 'envFile',
    variables(context) {
      const option = namingOption('envFile', ref, context);
      const named = option && namedFiles(context, option);
      if (named) return joined(named.map(([file, origin]) => variablesIn(file, context, origin)).reverse(), context);
      unnamed.add(context);
      const found = search(context, {
        defaults: (option ? defaultFiles(context, option) : []).map((file): Entry => ({ file, section: [] })),
        entries,
        takesAll: true,
        // A folder named .env is a Python virtualenv.
        open: (file) =>
          kindAt(file) === 'directory'
            ? void noteFile(context, file, 'ignored: it is a directory')
            : variablesIn(file, context),
      });
      return andThen(found, (layers) =>
        joined(
          layers.flatMap((files) => files.reverse()),
          context,
        ),
      );
    },
    ...(ref !== undefined && {
      parsed(context) {
        if (unnamed.has(context)) warnIfLate(ref, context);
      },
    }),
  };
}
