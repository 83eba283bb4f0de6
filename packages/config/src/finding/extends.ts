// The key `extends`, by which a config file names those that lie beneath it.

import { dirname, isAbsolute, join, resolve } from 'node:path';
import {
  addNew,
  andThen,
  bare,
  type Eventually,
  echo,
  inTurn,
  isPromise,
  type Pending,
  prose,
  sayOfConfig,
  startsAtHome,
} from '@argloom/base';
import { introspect, type PluginContext, SchemaError, UsageError } from 'argloom';
import { configSource, FileError, filePlace, reporting } from '../files/file-error';
import { folderOf } from '../files/folders';
import { DEEPEST_EXTENDS, MOST_EXTENDED } from '../files/limits';
import { identityIn, identityOf } from '../files/once';
import { fromHome } from '../files/read-text';
import type { LookUp } from '../files/references';
import type { Member } from '../files/tree';
import type { Reading } from '../formats/parsers';
import { expandMember } from '../keys/expand-tree';
import { resolvePackage } from '../modules/resolve';
import { type Opened, openConfig } from './open-config';

const isExtends = (name: string) => name.toLowerCase() === 'extends';

/** Refuses a program in which the key would mean two things. */
export function checkKeyIsFree(context: PluginContext): void {
  const inside = introspect(context);
  const { arguments: all, commands } = inside.schema();
  const argument = all.find(({ id, names, formerly = [] }) =>
    [id, ...names, ...formerly].some((name) => isExtends(name.replace(/^--/, ''))),
  );
  const problem = "configFile(): with 'extends: true', the key 'extends' names other files";
  if (argument)
    throw new SchemaError([
      `${problem}, so '${argument.label}' needs another name\n    ${inside.declaredAt(argument.key)}`,
    ]);
  if (commands.some(({ name }) => isExtends(name)))
    throw new SchemaError([`${problem}, so no command can have that name`]);
}

function namesIn([member, again]: readonly Member[]): string[] {
  if (again) throw new FileError(sayOfConfig('extendsTwice'), { line: again.line });
  if (!member || member.value.kind === 'null') return [];
  const { value, line } = member;
  return (value.kind === 'array' ? value.items : [value]).map((item) => {
    if (item.kind === 'scalar' && item.text && item.value === undefined) return item.text;
    throw new FileError(sayOfConfig('extendsNotName'), { line });
  });
}

/** The path as short as it was written, unless the folder is a link and `..` leads elsewhere than its spelling suggests. */
function pathFrom(folder: string, name: string): string {
  const [spelled, real] = [join(folder, name), resolve(identityOf(folder), name)];
  return identityOf(dirname(spelled)) === identityOf(dirname(real)) ? spelled : real;
}

function locate(name: string, folder: string, line: number | undefined, context: PluginContext): string {
  if (isAbsolute(name)) return name;
  if (name[0] === '.') return pathFrom(folder, name);
  try {
    const file = startsAtHome(name) ? fromHome(name, context) : resolvePackage(name, folder, 'import');
    if (file === undefined) throw new UsageError(sayOfConfig('extendsNoHome'));
    return file;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const { message, tip } = error.reason();
    throw new FileError(sayOfConfig('cannotExtend', { name: echo(name), reason: prose(message) }), { line, tip });
  }
}

/** One plugin's way through the files that are extended. */
interface Walk {
  readonly context: PluginContext;
  readonly reading: Reading;
  /** What a `${NAME}` stands for, if they are replaced. */
  readonly lookUp: LookUp | undefined;
  /** The layers so far, from the highest down. */
  readonly layers: Opened[][];
  /** The files among them. One that is reached again lies lower there, and so has nothing to add. */
  readonly placed: Set<string>;
  /** The files whose key `extends` has been followed. */
  readonly followed: Set<string>;
  extended: number;
}

/** Two links to one file are two files if they lie in different folders, since the names in it start from there. */
const keyOf = (context: PluginContext, { file, section }: Pick<Opened, 'file' | 'section'>) =>
  JSON.stringify([identityIn(context, file), identityIn(context, folderOf(file)), section]);

/** Checks that the last file of `chain` may extend `file`, and tells whether that is yet to be read. */
function admits(walk: Walk, chain: readonly string[], file: string, line: number | undefined): boolean {
  const { context } = walk;
  const again = chain.findIndex((outer) => identityIn(context, outer) === identityIn(context, file));
  if (again >= 0)
    throw new FileError(sayOfConfig('extendsCycle', { files: [...chain.slice(again), file].map(bare) }), { line });
  if (walk.followed.has(keyOf(context, { file, section: [] }))) return false;
  if (chain.length > DEEPEST_EXTENDS) throw new FileError(sayOfConfig('extendsTooDeep'), { code: 'limit', line });
  if (++walk.extended > MOST_EXTENDED) throw new FileError(sayOfConfig('extendsTooMany'), { code: 'limit', line });
  return true;
}

function addExtended(walk: Walk, { file, section, table }: Opened, outer: readonly string[]): Pending {
  const { context, reading, lookUp } = walk;
  if (!addNew(walk.followed, keyOf(context, { file, section }))) return undefined;
  const chain = [...outer, file];
  const members = table.members.filter(({ key }) => isExtends(key));
  const line = members[0]?.line;
  const source = configSource(file, [...section, members[0]?.key].join('.'));
  const expanded = (one: Member) => (lookUp ? { ...one, ...expandMember(one, lookUp) } : one);
  const names = reporting(context, source, () => namesIn(members.map(expanded))) ?? [];
  // A later name beats an earlier one, so its layers come first.
  return inTurn([...new Set(names.reverse())], (name) => {
    if (walk.extended > MOST_EXTENDED) return undefined;
    const next = reporting(context, source, () => {
      const located = locate(name, folderOf(file), line, context);
      return admits(walk, chain, located, line) ? located : undefined;
    });
    if (next === undefined) return undefined;
    const opening = openConfig({ file: next, sections: [[]], origin: filePlace(file, line) }, reading, context);
    const follow = (opened: Opened | undefined) => opened && addLayer(walk, [opened], chain);
    return isPromise(opening) ? opening.then(follow) : follow(opening);
  });
}

function addLayer(walk: Walk, files: readonly Opened[], chain: readonly string[]): Pending {
  const withoutKey = ({ members }: Opened['table']) => members.filter(({ key }) => !isExtends(key));
  const fresh = unplaced(walk.placed, files, walk.context);
  walk.layers.push(fresh.map((one) => ({ ...one, table: { kind: 'table', members: withoutKey(one.table) } })));
  return inTurn([...files].reverse(), (opened) => addExtended(walk, opened, chain));
}

/** Puts beneath each layer the files that it extends, each as a layer of its own, and takes the key out of them all. */
export function withExtended(
  layers: Opened[][],
  { context, reading, lookUp }: Pick<Walk, 'context' | 'reading' | 'lookUp'>,
): Eventually<Opened[][]> {
  const walk: Walk = { context, reading, lookUp, layers: [], placed: new Set(), followed: new Set(), extended: 0 };
  const pending = inTurn(layers, (files) => addLayer(walk, files, []));
  return andThen(pending, () => walk.layers);
}

/** Leaves out the files that a higher layer has, or that come again later in this one, and notes the others as placed. */
export const unplaced = (placed: Set<string>, files: readonly Opened[], context: PluginContext): Opened[] =>
  [...files]
    .reverse()
    .filter((opened) => addNew(placed, keyOf(context, opened)))
    .reverse();
