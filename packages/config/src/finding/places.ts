// The entries of `paths`, and the search through them.

import { isAbsolute, join } from 'node:path';
import { andThen, type Eventually, inTurn, startsAtHome } from '@argloom/base';
import type { PluginContext } from 'argloom';
import type { FileSource } from '../files/file-error';
import { findAbove, foldersUpwards, userFolder } from '../files/folders';
import { asPath, refuseOptions, tagOf } from '../files/options';
import { findOptional } from '../files/read-text';

/** An entry of `paths` that says where to look for its file. */
export interface Place {
  /** The file's name, or a path such as `app/config.json`. With `in`, it must be relative. */
  readonly file: string;
  /**
   * `'parents'` looks in the working directory and then in each folder above, up to the first that holds `.git`, the home
   * folder or the root. `'user'` looks under `XDG_CONFIG_HOME`, else under `%APPDATA%` on Windows, else under `~/.config`.
   */
  readonly in?: 'parents' | 'user' | undefined;
}

/** An entry of `configFile`'s `paths`, which may own just one table of its file. */
export interface ConfigPlace extends Place {
  /** The table to read, such as `'tool.app'`. An array names keys that hold dots. A file without it counts as missing. */
  readonly section?: string | readonly string[] | undefined;
}

/** An entry of `paths`, checked. Its `section` is empty for a whole file. */
export interface Entry extends Place {
  readonly section: readonly string[];
}

function sectionKeys(plugin: string, section: unknown): readonly string[] {
  if (section === undefined) return [];
  const keys: unknown = typeof section === 'string' ? section.split('.') : section;
  if (Array.isArray(keys) && keys.length && keys.every((key) => key && typeof key === 'string')) return [...keys];
  return refuseOptions(`a section in ${plugin}()'s paths must be keys joined by dots, or an array of keys`);
}

/** Checks one entry of a plugin's `paths`. */
export function entryOf(plugin: string, given: unknown): Entry {
  const place: Partial<ConfigPlace> = Object(tagOf(given) === 'Object' ? given : { file: given });
  const { file: named, in: where, section, ...unknown } = place;
  const file = asPath(named);
  if (file === undefined || Object.keys(unknown).length)
    refuseOptions(
      `each of ${plugin}()'s paths must be a string, or an object such as { file: '.apprc', in: 'parents' }`,
    );
  if (where !== undefined && where !== 'parents' && where !== 'user')
    refuseOptions(`'in' in ${plugin}()'s paths must be 'parents' or 'user'`);
  if (where && (!file || isAbsolute(file) || startsAtHome(file)))
    refuseOptions(`a file with in: '${where}' in ${plugin}()'s paths must have a relative path`);
  return { file, in: where, section: sectionKeys(plugin, section) };
}

/** Entries `in: 'parents'` that stand together make one group, and every other entry is a group of its own. */
function groupsOf(entries: readonly Entry[]): Entry[][] {
  const groups: Entry[][] = [];
  for (const entry of entries) {
    const last = groups.at(-1);
    if (entry.in === 'parents' && last?.[0]?.in === 'parents') last.push(entry);
    else groups.push([entry]);
  }
  return groups;
}

/** The files of a group that exist, nearest first. Each is looked for only when the one before it was of no use. */
function* filesOf(
  group: readonly Entry[],
  context: PluginContext,
  sourceOf: (file: string) => FileSource,
): Generator<[file: string, entry: Entry], void> {
  const where = group[0]?.in;
  const folders = where === 'parents' ? foldersUpwards(context) : where === 'user' ? userFolder(context) : ['.'];
  for (const folder of folders) {
    for (const entry of group) {
      const source = sourceOf(where ? join(folder, entry.file) : entry.file);
      const file = where === 'parents' ? findAbove(source, folder, context) : findOptional(source, context);
      if (file !== undefined) yield [file, entry];
    }
  }
}

/** How a plugin searches. */
export interface Search<T> {
  /** The files of the option's default, which come before the entries and count as one. */
  readonly defaults: readonly Entry[];
  readonly entries: readonly Entry[];
  /** How a warning about a file tells its source. */
  sourceOf(file: string): FileSource;
  /** Whether the search goes on after the first find. */
  readonly takesAll: boolean;
  /** Reads a file that exists. `undefined` says that it counts as missing all the same. */
  open(file: string, entry: Entry): Eventually<T | undefined>;
}

/** The files that are found, in layers from the highest down. Only the defaults can make a layer of several. */
export function search<T>(
  context: PluginContext,
  { defaults, entries, sourceOf, takesAll, open }: Search<T>,
): Eventually<T[][]> {
  const firstOf = (files: ReturnType<typeof filesOf>): Eventually<T[]> => {
    const { value } = files.next();
    return value ? andThen(open(...value), (opened) => (opened === undefined ? firstOf(files) : [opened])) : [];
  };
  const layers: T[][] = [];
  const addLayer = (groups: readonly Entry[][]) => {
    if (layers.length && !takesAll) return undefined;
    const layer: T[] = [];
    const pending = inTurn(groups, (group) =>
      andThen(firstOf(filesOf(group, context, sourceOf)), (found) => void layer.push(...found)),
    );
    return andThen(pending, () => void (layer.length && layers.push(layer)));
  };
  const isDefault = (entry: Entry) => !entry.in && defaults.some(({ file }) => file === entry.file);
  const others = groupsOf(entries).filter((group) => !group.some(isDefault));
  return andThen(inTurn([groupsOf(defaults), ...others.map((group) => [group])], addLayer), () => layers);
}
