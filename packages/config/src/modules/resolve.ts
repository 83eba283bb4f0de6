// Finding the file that a path or a package's name stands for, from any folder.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { quote } from '@argloom/base';
import { UsageError } from 'argloom';
import { identityOf } from '../files/once';
import { isMissing, kindAt } from '../files/read-text';
import { exportedFile } from './exports-map';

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

/** Whether a file is the user's own, and not part of an installed package. */
export const isOwn = (file: string | undefined): file is string => !!file && !/[\\/]node_modules[\\/]/.test(file);

/** Whether an import names a file by its path or URL, and not a package. */
export const isPathSpecifier = (name: string): boolean => /^(?:[./]|file:)/.test(name);

/** `@org/rules/strict` is the package `@org/rules`, and the rest `/strict`. */
export function splitSpecifier(specifier: string): { readonly name: string; readonly rest: string } {
  const [, name = specifier, rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/s.exec(specifier) ?? [];
  return { name, rest };
}

export function packageFolder(name: string, folder: string): string | undefined {
  const start = identityOf(folder);
  // Yarn's Plug'n'Play has no node_modules, but a module that knows where each package is.
  if (process.versions.pnp) {
    try {
      return requireIn(folder)('pnpapi').resolveToUnqualified(name, `${start}/`) ?? undefined;
    } catch {
      return undefined;
    }
  }
  for (let above = start; ; above = dirname(above)) {
    const candidate = join(above, 'node_modules', name);
    if (kindAt(candidate) === 'directory') return candidate;
    if (dirname(above) === above) return undefined;
  }
}

function exportsOf(root: string): unknown {
  const manifest = join(root, 'package.json');
  try {
    return isMissing(manifest) ? undefined : JSON.parse(readFileSync(manifest, 'utf8').replace(/^\ufeff/, '')).exports;
  } catch {
    throw new UsageError(`${manifest} cannot be read as JSON`, { tip: 'install the package again' });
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

/** The real path of a package's file, as a module in `folder` would find it. Throws `UsageError` if there is none. */
export function resolvePackage(specifier: string, folder: string, loader: Loader): string {
  const { name, rest } = splitSpecifier(specifier);
  const root = packageFolder(name, folder);
  const exports = root && exportsOf(root);
  const listedFor = (way: Loader) => (exports ? exportedFile(exports, `.${rest}`, conditionsOf(way)) : undefined);
  // `require` can load an ES module in some runtimes, and in the others it says why not.
  const exported = listedFor(loader) ?? (loader === 'require' ? listedFor('import') : undefined);
  const listed = root && exported && join(root, exported);
  const file = listed && kindAt(listed) === 'file' ? identityOf(listed) : requiredFile(specifier, folder);
  if (file) return file;
  if (!root) {
    const tip = requiredFile(`./${specifier}`, folder) ? `for the file, write ${quote(`./${specifier}`)}` : undefined;
    const problem = `no package ${quote(name)} is installed in ${identityOf(folder)} or above`;
    throw new UsageError(problem, { tip: tip ?? "install it, or start the path of a file with './'" });
  }
  const what = rest ? quote(`.${rest}`) : 'main file';
  if (!exports || listed) throw new UsageError(`the package ${quote(name)} has no ${what}`, { tip: `look in ${root}` });
  const tip = `see 'exports' in ${join(root, 'package.json')}`;
  throw new UsageError(`the package ${quote(name)} exports no ${what}`, { tip });
}
