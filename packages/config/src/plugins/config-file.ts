import {
  addNew,
  andThen,
  type Eventually,
  enumerate,
  inTurn,
  lastChecks,
  mayFindFiles,
  quote,
  sayOfFile,
} from '@argloom/base';
import { type ArgumentInfo, introspect, type Plugin, type PluginContext, type Ref, type SuppliedValue } from 'argloom';
import { configSource } from '../files/file-error';
import { asPath, refuseOptions } from '../files/options';
import { kindAt, passOver } from '../files/read-text';
import type { LookUp } from '../files/references';
import { checkKeyIsFree, unplaced, withExtended } from '../finding/extends';
import { checkRef, defaultFiles, type Located, lateNameCheck, namedFiles, namingOption } from '../finding/named-files';
import { type Opened, openConfig, sectionsFor } from '../finding/open-config';
import { type ConfigPlace, type Entry, entryOf, search } from '../finding/places';
import { describeParsers, parsersByEnding, type Reading } from '../formats/parsers';
import { keysOf } from '../keys/keys';
import { matchKeys } from '../keys/match';
import { reportMissed } from '../keys/unused-keys';
import { programVariables } from './env-files';

/** Where `configFile` looks, and what it can read. */
export interface ConfigFileOptions {
  /**
   * An option of the program's that names the file, which must then exist. If the option is `multiple` or a `list`, it
   * names several, and later ones win key by key. If it is `negatable`, `--no-config` reads none.
   *
   * If the user names no file, those files of the option's default that exist are read, or of its `implicitValue` if
   * its name stands alone. `defaultFrom` is called too late for this and is a `SchemaError`, so put a computed path in
   * `paths`. If a later plugin's file names another file than was read, that is `bad-file`: list that plugin first.
   */
  option?: Ref | undefined;
  /**
   * Where to look if `option` gives no file. The first that exists is read, if any does. `~/` is the home directory.
   * `{ file, in: 'parents' }` also searches the folders above, `{ file, in: 'user' }` looks in the user's folder for
   * settings, and `{ file, section }` reads only one table of the file.
   */
  paths?: readonly (string | ConfigPlace)[] | undefined;
  /**
   * Parsers by the end of a file's name, such as `{ '.yaml': yaml, '.apprc': yaml }`. Every other file is JSON with
   * comments. The longest key wins, case is ignored, and a missing leading dot is added. `''` takes the files without
   * an extension, such as `.apprc` or `/dev/stdin`. A parser that returns a promise needs `parseAsync` or `run`.
   */
  parsers?: Readonly<Record<string, (text: string) => unknown>> | undefined;
  /**
   * Takes over the reading of every file, in place of `parsers`. It gets the path that was found or named, which
   * exists, at most once in a parse. It returns the file's table, with values as in a JavaScript config, or a promise
   * of it, which needs `parseAsync` or `run`. For a file that gives nothing it returns `undefined`, and a search goes
   * on. What it throws is `bad-file`; throw a `UsageError` to add a tip.
   */
  read?: ((file: string) => object | undefined | PromiseLike<object | undefined>) | undefined;
  /**
   * Replaces `${NAME}` and `${NAME:-text}` in the texts that the line uses, as in a .env file. A name stands for the
   * variable of the environment, or else of an `envFile`. It happens after parsing, so a variable cannot add a key or
   * an item to a table or an array. An upper-case name that is not set is `bad-file`, and there is no escape.
   */
  expand?: boolean | undefined;
  /**
   * Where the file's relative paths start: in the working directory by default. With `'file'`, each value of a
   * `path()`, also in a `list`, a `multiple` or `pairs`, starts from the config file's folder and becomes absolute.
   * That leaves alone a path that starts with `~/`, the `-` of `path({ dash: true })`, and a config that comes through
   * `/dev/stdin` or `<(...)`.
   */
  relativePaths?: 'cwd' | 'file' | undefined;
  /**
   * Lets a key at the top level, or in the section of a command above, give the chosen command's own flag or option, as
   * in yargs. Sections still work, and a nearer one wins.
   *
   * - A key that only other commands declare is accepted, and its value is not checked.
   * - A positional is given only in its command's section. A lazy command's keys belong there too, since they are
   *   unknown while another command is chosen.
   * - A key that is also a command's name opens that section if it holds a table, and gives the option otherwise.
   * - A global argument keeps the top level even if the command shadows it. That is the error `near-miss` until
   *   the command's section has the key too, if only as `null`.
   */
  flat?: boolean | undefined;
  /**
   * What a key that names nothing gets: the error `unknown-key` by default, a warning, or silence. Its value is never
   * shown, and `$schema` is always allowed. Whatever this says, the name of a command or a prefix must hold a table.
   */
  unknownKeys?: 'error' | 'warn' | 'allow' | undefined;
  /**
   * Reads all of `paths` that exist, each as a layer of its own. Earlier ones win, and the option's default comes
   * before them all. Of items `in: 'parents'` that stand together, only the nearest file is read. A file that the user
   * names still replaces them all.
   */
  merge?: boolean | undefined;
  /**
   * Lets the key `extends` name a file or a package, or a list of them, whose values lie beneath the file's own. Later
   * ones win. An argument or a command named `extends` is then a `SchemaError`.
   */
  extends?: boolean | undefined;
}

/** The options that are one of a few values, of which the first is the default. */
const CHOICES = {
  flat: [false, true],
  merge: [false, true],
  extends: [false, true],
  expand: [false, true],
  unknownKeys: ['error', 'warn', 'allow'],
  relativePaths: ['cwd', 'file'],
} as const satisfies Record<
  Exclude<keyof ConfigFileOptions, 'option' | 'paths' | 'parsers' | 'read'>,
  readonly unknown[]
>;

type Settings = Pick<ConfigFileOptions, keyof typeof CHOICES>;

const USAGE =
  "configFile() takes an object with any of 'option', 'paths' (an array), 'parsers' or else 'read' (a function), 'expand', 'relativePaths', 'flat', 'unknownKeys', 'merge' and 'extends'";

/** Checks the settings, and leaves out those that have their default. */
function checkSettings(settings: Settings): Settings {
  const choices = new Map<string, readonly unknown[]>(Object.entries(CHOICES));
  for (const [name, value] of Object.entries(settings)) {
    const allowed = choices.get(name) ?? refuseOptions(USAGE);
    const show = (one: unknown) => (typeof one === 'string' ? quote(one) : String(one));
    if (value !== undefined && !allowed.includes(value))
      refuseOptions(`configFile()'s ${name} must be ${enumerate(allowed, show, 'or')}`);
  }
  const isChosen = ([name, value]: [string, unknown]) => value !== undefined && value !== choices.get(name)?.[0];
  return Object.fromEntries(Object.entries(settings).filter(isChosen));
}

/** One call of the plugin. */
interface HookCall {
  readonly context: PluginContext;
  readonly option: ArgumentInfo | undefined;
  readonly entries: readonly Entry[];
  readonly reading: Reading;
  readonly lookUp: LookUp | undefined;
  readonly settings: Settings;
}

/** The files that the user names, as one layer. */
function openNamed(named: readonly Located[], { context, entries, reading }: HookCall): Eventually<Opened[][]> {
  const layer: Opened[] = [];
  const pending = inTurn(named, ([file, origin]) => {
    const opening = openConfig({ file, sections: sectionsFor(file, entries), origin }, reading, context);
    return andThen(opening, (opened) => void (opened && layer.push(opened)));
  });
  return andThen(pending, () => [layer]);
}

function openUnnamed({ context, option, entries, reading, settings }: HookCall): Eventually<Opened[][]> {
  if (!mayFindFiles(introspect(context).memory)) return [];
  const defaults = (option ? defaultFiles(context, option) : []).map((file): Entry => ({ file, section: [] }));
  return search(context, {
    defaults,
    entries,
    sourceOf: configSource,
    takesAll: !!settings.merge,
    open(file, entry) {
      // Any of the folders above may have one of the same name, for another purpose.
      if (entry.in === 'parents' && kindAt(file) === 'directory')
        return passOver(context, configSource(file), { reason: sayOfFile('ignoredDirectory') });
      const sections = defaults.includes(entry) ? sectionsFor(file, entries) : [entry.section];
      return openConfig({ file, sections, isOptional: true }, reading, context);
    },
  });
}

/** The files that the user names, or else those that the search finds. */
function findLayers(call: HookCall): Eventually<Opened[][]> {
  const { context, option, entries } = call;
  const named = option && namedFiles(context, option);
  if (named) return openNamed(named, call);
  return andThen(openUnnamed(call), (layers) => {
    const files = layers.flat().map(({ file }) => file);
    // Each plugin has entries of its own, so they can stand for it.
    if (option) lastChecks(context.memory).set(entries, lateNameCheck(context, option, files));
    return layers;
  });
}

function allLayers(call: HookCall): Eventually<Opened[][]> {
  const { context, settings } = call;
  if (settings.extends) checkKeyIsFree(context);
  return andThen(findLayers(call), (layers) => {
    if (settings.extends) return withExtended(layers, call);
    const placed = new Set<string>();
    return layers.length > 1 ? layers.map((files) => unplaced(placed, files, context)) : layers;
  });
}

function valuesOf(layers: readonly Opened[][], { context, option, settings, lookUp }: HookCall): SuppliedValue[] {
  const { flat = false, unknownKeys = 'error', relativePaths } = settings;
  const match = ({ file, section, table }: Opened) =>
    matchKeys(table, {
      file,
      keys: keysOf(introspect(context).schema()),
      context,
      option,
      anchorsPaths: relativePaths === 'file',
      flat,
      unknownKeys,
      lookUp,
      above: section.map((key) => `${key}.`).join(''),
    });
  const matchings = layers.map((files) => files.map(match));
  reportMissed(matchings.flat());
  // A flag's third state is given by no value at all, so the core cannot know that it beats the layers beneath.
  const inThirdState = new Set<string>();
  const met = new Set<string>();
  return matchings.flatMap((files, layer) =>
    // Of several files in one layer, the later one's value replaces the earlier one's.
    [...new Map(files.flatMap(({ found }) => [...found]))].flatMap(([key, { values, refuse }]) => {
      const isHighest = addNew(met, key);
      if (refuse) {
        if (isHighest && !context.given(key).length && !context.isTurnedOff(key)) refuse();
        return [];
      }
      if (!values.length) inThirdState.add(key);
      if (inThirdState.has(key)) return [];
      return layer ? values.map((value) => ({ ...value, layer })) : values;
    }),
  );
}

/** Reads values from config files, beneath the command line and the environment. */
export function configFile(options: ConfigFileOptions = {}): Plugin {
  if (!options || typeof options !== 'object' || Array.isArray(options) || asPath(options)) refuseOptions(USAGE);
  const { option: ref, paths = [], parsers: givenParsers, read, ...others } = options;
  if (!Array.isArray(paths) || (read !== undefined && (typeof read !== 'function' || givenParsers)))
    refuseOptions(USAGE);
  checkRef('configFile', ref);
  const settings = checkSettings(others);
  const entries = paths.map((path) => entryOf('configFile', path));
  const parsers = parsersByEnding(givenParsers);
  return {
    name: 'configFile',
    settings: {
      ...settings,
      option: ref,
      paths: entries,
      parsers: describeParsers(parsers),
      ...(read && { read: true }),
    },
    refs: ref === undefined ? [] : [ref],
    values(context) {
      const option = namingOption('configFile', ref, context);
      const lookUp = settings.expand ? programVariables(context) : undefined;
      const call = { context, option, entries, reading: read ?? parsers, lookUp, settings };
      return andThen(allLayers(call), (layers) => valuesOf(layers, call));
    },
  };
}
