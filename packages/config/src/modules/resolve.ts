// Finding the file that a path or a package's name stands for, from any folder.

import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { andAbove, bare, echo, quote, sayOfModule } from '@argloom/base';
import { UsageError } from 'argloom';
import { identityOf } from '../files/once';
import { isMissing, kindAt, readText } from '../files/read-text';
import { mappedTarget } from './exports-map';

/** How the file will be loaded, which decides between the two builds of a package that has both. */
export type Loader = 'import' | 'require';

/** The `require` of a module in `folder`. */
export const requireIn = (folder: string): NodeJS.Require => createRequire(resolve(identityOf(folder), 'module.js'));

/** The file that `require` would load. It tries extensions, `main` and `index.js`, and follows the runtime's hooks. */
export function requiredFile(name: string, folder: string): string | undefined {
  try {
    const file = requireIn(folder).resolve(name);
    // The name of one of the runtime's own modules comes back as it is.
    return isAbsolute(file) ? file : undefined;
  } catch {
    return undefined;
  }
}

/** `@org/rules/strict` is the package `@org/rules`, and the rest `/strict`. */
function splitSpecifier(specifier: string): { readonly name: string; readonly rest: string } {
  const [, name = specifier, rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/s.exec(specifier) ?? [];
  return { name, rest };
}

function packageFolder(name: string, folder: string): string | undefined {
  const start = identityOf(folder);
  // Yarn's Plug'n'Play has no node_modules, but a module that knows where each package is.
  if (process.versions.pnp) {
    try {
      return requireIn(folder)('pnpapi').resolveToUnqualified(name, `${start}/`) ?? undefined;
    } catch {
      return undefined;
    }
  }
  return andAbove(start, dirname)
    .map((above) => join(above, 'node_modules', name))
    .find((candidate) => kindAt(candidate) === 'directory');
}

/** The folder of the package that `folder` is part of, if it is part of one. */
export function packageAround(folder: string): string | undefined {
  for (const above of andAbove(identityOf(folder), dirname)) {
    if (basename(above) === 'node_modules') break;
    if (kindAt(join(above, 'package.json')) === 'file') return above;
  }
  return undefined;
}

function manifestOf(root: string | undefined): { name?: unknown; exports?: unknown; imports?: unknown } {
  const manifest = root && join(root, 'package.json');
  if (!manifest || isMissing(manifest)) return {};
  try {
    return Object(JSON.parse(readText(manifest, undefined, { keepsBadBytes: true })));
  } catch {
    // Installing does not mend the package.json of the user's own project.
    const tip = manifest.includes('node_modules') ? sayOfModule('packageReinstallTip') : undefined;
    throw new UsageError(sayOfModule('packageJsonBroken', { file: bare(manifest) }), { tip });
  }
}

/** The conditions of `exports` that hold in this runtime, those given with `--conditions` included. */
function conditionsOf(loader: Loader): string[] {
  const { versions, execArgv, features } = process;
  const flags = [versions.deno ? '' : process.env.NODE_OPTIONS, ...execArgv].join(' ');
  const asked = Array.from(flags.matchAll(/(?:^| )(?:--conditions[= ]|-C )(\S+)/g), ([, condition = '']) => condition);
  const runtimes = ['node', 'bun', 'deno'].filter((runtime) => versions[runtime]);
  const isSync = loader === 'import' && Object(features).require_module;
  return [loader, 'default', 'node-addons', ...runtimes, ...asked, ...(isSync ? ['module-sync'] : [])];
}

function listedIn(map: unknown, subpath: string, loader: Loader): string | undefined {
  const listedFor = (way: Loader) => mappedTarget(map, subpath, conditionsOf(way));
  // `require` can load an ES module in some runtimes, and in the others it says why not.
  return listedFor(loader) ?? (loader === 'require' ? listedFor('import') : undefined);
}

/** The real path of a target. Under a hook such as tsx's, `./a.js` may stand for `a.ts`. */
function fileOfTarget(target: string, root: string): string | undefined {
  const path = fileURLToPath(new URL(target, pathToFileURL(`${root}/`)));
  return kindAt(path) === 'file' ? identityOf(path) : requiredFile(path, root);
}

const fieldTip = (field: string, root: string) =>
  sayOfModule('packageFieldTip', { field: quote(field), file: bare(join(root, 'package.json')) });

/** What `#name` stands for in the package around `folder`. */
function resolveImport(specifier: string, folder: string, loader: Loader): string {
  const root = packageAround(folder);
  const target = listedIn(manifestOf(root).imports, specifier, loader);
  if (root && target && target[0] !== '.') return resolvePackage(target, root, loader);
  const file = root && target ? fileOfTarget(target, root) : requiredFile(specifier, folder);
  if (file) return file;
  const tip = fieldTip('imports', root ?? '.');
  throw new UsageError(sayOfModule('packageImportMissing', { name: echo(specifier) }), { tip });
}

/** The real path of a package's file, as a module in `folder` would find it. Throws `UsageError` if there is none. */
export function resolvePackage(specifier: string, folder: string, loader: Loader): string {
  if (specifier[0] === '#') return resolveImport(specifier, folder, loader);
  const { name, rest } = splitSpecifier(specifier);
  // A package with `exports` can name itself, and that comes before any installed copy.
  const around = packageAround(folder);
  const own = manifestOf(around);
  const root = own.name === name && own.exports ? around : packageFolder(name, folder);
  const { exports } = manifestOf(root);
  const listed = listedIn(exports, `.${rest}`, loader);
  const file = root && listed ? fileOfTarget(listed, root) : requiredFile(specifier, folder);
  if (file) return file;
  if (!root) {
    const path = `./${specifier}`;
    const tip = requiredFile(path, folder)
      ? sayOfModule('packageIsFileTip', { path: echo(path) })
      : sayOfModule('packageMissingTip');
    throw new UsageError(sayOfModule('packageMissing', { name: echo(name), folder: bare(identityOf(folder)) }), {
      tip,
    });
  }
  const wanted = { name: echo(name), path: rest && echo(`.${rest}`) };
  if (exports && !listed) throw new UsageError(sayOfModule('packageHides', wanted), { tip: fieldTip('exports', root) });
  throw new UsageError(sayOfModule('packageLacks', wanted), {
    tip: sayOfModule('packageLacksTip', { folder: bare(root) }),
  });
}
