// Which .env files are read, and how several make one layer.

import {
  andThen,
  type Eventually,
  echo,
  isUnder,
  lastChecks,
  mayFindFiles,
  quote,
  remember,
  sayOfEnv,
  sayOfFile,
  variablesOf,
} from '@argloom/base';
import { type ArgumentInfo, introspect, type Plugin, type PluginContext, type Ref } from 'argloom';
import { readEnvFile, variablesIn } from '../dotenv/env-file';
import type { Assignment } from '../dotenv/env-lines';
import { type EnvVariable, lineReader, secretMarker } from '../dotenv/env-references';
import { envSource, FileError, inFile, reportIn } from '../files/file-error';
import { identityIn, noteFile } from '../files/once';
import { asPath, refuseOptions, tagOf } from '../files/options';
import { kindAt } from '../files/read-text';
import { type Expanded, type LookUp, realVariable } from '../files/references';
import { checkRef, defaultFiles, namedFiles, namingOption } from '../finding/named-files';
import { type Entry, entryOf, type Place, search } from '../finding/places';

/** Where `envFile` looks. */
export interface EnvFileOptions {
  /** An option of the program's that names the files, which must then exist. Later ones win. */
  option?: Ref | undefined;
  /** Otherwise all of these that exist are read, and earlier ones win. It is `['.env']` by default. */
  paths?: readonly (string | Place)[] | undefined;
  /** With `false`, `${NAME}` and `${NAME:-text}` in a value stay as they are written. */
  expand?: boolean | undefined;
}

type Variables = Map<string, EnvVariable>;

interface EnvFile {
  readonly file: string;
  readonly assignments: readonly Assignment[];
}

/** The files that all the `envFile` plugins have read so far, the one that wins first. */
const filesRead = new WeakMap<PluginContext, EnvFile[]>();

/** What reads a line of each of those files. */
const lineReaders = new WeakMap<EnvFile, (assignment: Assignment) => EnvVariable>();

/** What the program gets for a variable, once its .env files have been read. An empty one gives way to those beneath it. */
export function programVariables(context: PluginContext): LookUp {
  const marked = secretMarker(context);
  const known = new Map<string, Expanded | undefined>();
  function lookUp(name: string): Expanded | undefined {
    const real = realVariable(name, context);
    let found: Expanded | undefined = real === undefined ? undefined : { text: real };
    for (const one of filesRead.get(context) ?? []) {
      const line = found?.text ? undefined : one.assignments.findLast((assignment) => assignment.name === name);
      if (!line) continue;
      try {
        const variable = lineReaders.get(one)?.(line);
        if (variable?.failure) throw variable.failure;
        found = variable;
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        throw new FileError(error.reason, { elsewhere: envSource(one.file, name), ...error.details });
      }
    }
    return found && marked(name, found);
  }
  return (name) => remember(known, name, () => lookUp(name));
}

const namesOf = (argument: ArgumentInfo) =>
  variablesOf(argument).flatMap((name) => (argument.secret ? [name, `${name}_FILE`] : name));

/**
 * Joins files, of which earlier ones win. The core sees one layer, in which it would prefer an argument's first variable
 * whichever file holds it. So a lower file's variable is left out once higher files give every argument that reads it.
 */
function joined(files: readonly Variables[], context: PluginContext): Variables | undefined {
  if (files.length < 2) return files[0];
  const namesByArgument = introspect(context)
    .schema()
    .arguments.filter(({ command }) => isUnder(context.command, command))
    .map(namesOf);
  const known = context.variableNames();
  const all = new Map<string, EnvVariable>();
  for (const variables of files) {
    const given = namesByArgument.filter((names) => names.some((name) => all.has(name) && known.has(name)));
    const overridden = new Set(given.flat());
    for (const names of namesByArgument) if (!given.includes(names)) for (const name of names) overridden.delete(name);
    for (const [name, variable] of variables) if (!all.has(name) && !overridden.has(name)) all.set(name, variable);
  }
  return all;
}

/** Whether a variable would give nothing, since its arguments are other commands', or a higher layer has given them. */
function isUnused(name: string, context: PluginContext): boolean {
  const readers = introspect(context)
    .schema()
    .arguments.filter((argument) => namesOf(argument).includes(name));
  const isServed = ({ command, key }: ArgumentInfo) =>
    !isUnder(context.command, command) || context.given(key).length > 0 || context.isTurnedOff(key);
  // A variable that no argument has is another plugin's.
  return readers.length > 0 && readers.every(isServed);
}

/** The layer that some files make, of which earlier ones win. */
function layerOf(files: readonly EnvFile[], context: PluginContext, expands: boolean): Variables | undefined {
  const all = remember(filesRead, context, () => []);
  all.push(...files);
  const readLine = lineReader(
    all.map(({ assignments }) => assignments),
    context,
    expands,
  );
  for (const file of files) lineReaders.set(file, readLine);
  const layer = joined(
    files.map(({ assignments }) => variablesIn(assignments, readLine, context)),
    context,
  );
  const reported = new Set<unknown>();
  for (const [name, { file, failure }] of layer ?? []) {
    if (!failure) continue;
    layer?.delete(name);
    if (reported.has(failure) || isUnused(name, context)) continue;
    reported.add(failure);
    reportIn(context, envSource(file, name), failure);
  }
  return layer;
}

/** Reads the files that the user names, or else those that are found. The one that wins comes first. */
function filesFor(ref: Ref | undefined, entries: readonly Entry[], context: PluginContext): Eventually<EnvFile[]> {
  const read = (file: string, origin?: string): EnvFile => ({ file, assignments: readEnvFile(file, context, origin) });
  const option = namingOption('envFile', ref, context);
  const named = option && namedFiles(context, option);
  if (named) return named.map((located) => read(...located)).reverse();
  if (!mayFindFiles(introspect(context).memory)) return [];
  const found = search(context, {
    defaults: (option ? defaultFiles(context, option) : []).map((file): Entry => ({ file, section: [] })),
    entries,
    sourceOf: envSource,
    takesAll: true,
    // A folder named .env is a Python virtualenv.
    open: (file) =>
      kindAt(file) === 'directory'
        ? void noteFile(context, file, sayOfFile('fileStateIgnored', { reason: sayOfFile('ignoredDirectory') }))
        : read(file),
  });
  return andThen(found, (layers) => layers.flatMap((files) => files.reverse()));
}

/** Refuses a line whose field names a file that was not read, since a .env file or a config file named it too late. */
function checkAllRead(ref: Ref, context: PluginContext): void {
  const option = namingOption('envFile', ref, context);
  if (!option) return;
  const read = filesRead.get(context)?.map(({ file }) => identityIn(context, file));
  const source = context.given(option.key).at(-1)?.source;
  for (const [file] of namedFiles(context, option) ?? []) {
    if (read?.includes(identityIn(context, file))) continue;
    const late = sayOfEnv('envNamedLate', { name: quote(option.label), file: echo(file) });
    const message = source && 'file' in source && source.file ? inFile({ file: source.file }, late) : late;
    context.report({ code: 'bad-file', message, tip: sayOfEnv('envNamedLateTip'), argument: option.key, source });
  }
}

const USAGE =
  "envFile() takes the path of one file, or an object with any of 'option', 'paths' (an array) and 'expand' (a boolean)";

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
 * The option has to come from the line or the environment; in a file it comes too late, and is `bad-file`. Do not call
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
  const { option: ref, paths = ['.env'], expand = true, ...unknown } = options;
  // The number is the index that `paths.map(envFile)` passes.
  const hasMore = more !== undefined && typeof more !== 'number';
  if (hasMore || Object.keys(unknown).length || !Array.isArray(paths) || typeof expand !== 'boolean')
    refuseOptions(USAGE);
  checkRef('envFile', ref);
  const entries = paths.map((path) => entryOf('envFile', path));
  if (entries.some(({ section }) => section.length))
    refuseOptions("a .env file has no sections: envFile()'s paths take none");
  return {
    name: 'envFile',
    settings: { expand, option: ref, paths: entries },
    refs: ref === undefined ? [] : [ref],
    variables(context) {
      if (ref !== undefined) lastChecks(context.memory).set(entries, () => checkAllRead(ref, context));
      return andThen(filesFor(ref, entries, context), (files) => layerOf(files, context, expand));
    },
  };
}
