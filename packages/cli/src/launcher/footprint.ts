// Turns what a program asked of this machine into what a launcher can check on any other.

import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, parse, relative, sep } from 'node:path';
import { andAbove, compareText, groupBy } from '@argloom/base';
import {
  ABSENT,
  type Footprint,
  type Interest,
  type Origin,
  type Stamped,
  stampOf,
  type UserFolder,
} from '@argloom/launcher/footprint';
import { quote } from 'argloom';
import { isInstalled, isWithin, nearestTo, realPathOf, relativePaths } from '../load/paths';
import { type Located, locate, manifestOf, packageOf } from './libraries';
import type { StandIns } from './machine';
import { DRAFT, type Inputs } from './protocol';

const portable = (path: string) => path.replaceAll(sep, '/');

/** The first folder under the root, which is all that a system's file and a program need not share. */
const topOf = (path: string) => path.split(sep, parse(path).root.split(sep).length).join(sep);

/** Whether the package's `files` certainly leave a file out. A pattern is taken to match all that starts as it does. */
function isLeftOut(file: string, root: string): boolean {
  const { files, main, bin } = manifestOf(root);
  if (!isWithin(file, root)) return true;
  if (!Array.isArray(files)) return false;
  const path = portable(relative(root, file));
  const patterns = [...files, main, ...(typeof bin === 'string' ? [bin] : Object.values(Object(bin)))];
  const starts = patterns.map((pattern) => String(pattern).replace(/^\.?\/|[*?[{(].*/g, ''));
  const isListed = starts.some((start) => path.startsWith(start) || start.startsWith(path));
  return !isListed && !/^(package\.json$|readme|licen[cs]e)/i.test(path);
}

/** Parts the paths into those in the user's folders, and the rest. */
function sortOut(asked: readonly (readonly [string, Interest])[], standIns: StandIns) {
  const sought = new Map<string, [UserFolder, string]>();
  const paths = new Map<string, Interest>();
  const folders = Object.entries(standIns) as [UserFolder, string][];
  let listed: UserFolder | undefined;
  for (const [given, interest] of asked) {
    const path = realPathOf(given);
    const [folder, standIn = ''] = folders.find(([, one]) => isWithin(path, one)) ?? [];
    const inner = portable(relative(standIn, path));
    if (!folder && !basename(path).includes(DRAFT) && paths.get(path) !== 'content') paths.set(path, interest);
    else if (folder && inner) sought.set(`${folder} ${inner}`, [folder, inner]);
    else if (folder && interest === 'content') listed = folder;
  }
  // A search of the parents has gone on above their stand-in, where it tells nothing more.
  const searched = [...sought.values()].flatMap(([folder, path]) => (folder === 'parents' ? path : []));
  for (const above of andAbove(standIns.parents, dirname).slice(1)) {
    paths.delete(above);
    for (const path of searched) if (!existsSync(join(above, path))) paths.delete(join(above, path));
  }
  return { paths, listed, sought: [...sought].sort(([a], [b]) => compareText(a, b)).map(([, one]) => one) };
}

/** The footprint of all the starts of a program and notes on it, or else why a launcher could not check it. */
export function footprintOf(
  starts: readonly Inputs[],
  { entry, launcher, standIns }: { entry: string; launcher: string; standIns: StandIns },
): { footprint: Footprint; notes: string[] } | { obstacle: string } {
  const root = packageOf(entry);
  const modules = starts.flatMap((one) => one.modules);
  // These decide which files an import leads to.
  const maps = [
    process.versions.pnp && nearestTo(entry, '.pnp.cjs'),
    manifestOf(root).imports && `${root}/package.json`,
  ];
  const read = [entry, ...modules, ...maps.filter((one) => typeof one === 'string')];
  const { paths, listed, sought } = sortOut(
    [...read.map((file) => [file, 'content'] as const), ...starts.flatMap((one) => one.paths)],
    standIns,
  );
  if (listed) return { obstacle: "it lists one of the user's folders" };
  const isSystems = (path: string) => topOf(path) !== topOf(entry) && !(root && isWithin(path, root));

  const byPackage = groupBy([...paths.keys()].sort(), (path) => [packageOf(path)]);
  const others = [...byPackage.keys()].flatMap((folder) => (folder && folder !== root ? folder : []));
  const [program, ...libraries] = locate(entry, new Set(others)) as [Located, ...Located[]];
  const isLibrary = (folder: string | undefined) => libraries.some((one) => one.folder === folder);
  const own = [...byPackage].flatMap(([folder, files]) => (isLibrary(folder) ? [] : files)).sort();
  const foreign = own.find((path) => isSystems(path) && existsSync(path));
  if (foreign) return { obstacle: `it reads ${quote(foreign)}, which is this machine's` };

  const stamped = (path: string, name: string): Stamped => {
    const interest = paths.get(path) ?? 'content';
    return [portable(name), interest, stampOf(path, interest, launcher)];
  };
  const declaring = new Set(starts.flatMap((one) => one.declaring).map((file) => packageOf(realPathOf(file))));
  const listers = new Set(starts.flatMap((one) => one.listers).map(realPathOf));
  const namesArgloom = (file: string) => existsSync(file) && /['"]argloom['"/]/.test(readFileSync(file, 'utf8'));
  const code = new Set(modules.map(realPathOf));

  /** Reading all of a framework would take longer than help may, so a version stands for a package that declares nothing. */
  function filesOf({ folder }: Located): Stamped[] {
    const files = byPackage.get(folder) ?? [];
    const declares = declaring.has(folder) || files.some((file) => code.has(file) && namesArgloom(file));
    // A linked package changes while its version stays.
    const watched = declares || !isInstalled(folder) ? files : files.filter((file) => listers.has(file));
    return watched.map((path) => stamped(path, relative(folder, path)));
  }
  const librariesOf = ({ libraries }: Located): Origin['libraries'] =>
    libraries.map((one) => ({
      name: one.name,
      version: manifestOf(one.folder).version,
      files: filesOf(one),
      libraries: librariesOf(one),
    }));

  const variables = [...new Set(starts.flatMap((one) => one.variables))].sort();
  const unshipped = own.filter((path) => root && isLeftOut(path, root) && stampOf(path, 'presence', '') !== ABSENT);
  return {
    footprint: {
      files: own.map((path) => stamped(path, isSystems(path) ? path : relative(program.folder, path))),
      libraries: librariesOf(program),
      sought,
      variables,
      listsVariables: listers.size > 0,
      system: Object.assign({}, ...starts.map((one) => one.system)),
      launcher,
    },
    notes: [
      ...unshipped.map((path) => `every line once it is installed, as its package lacks ${quote(relativePaths(path))}`),
      ...variables
        .filter((name) => process.env[name] !== undefined)
        .map((name) => `every line where ${name} is set, as it is here: the program reads that variable`),
    ],
  };
}
