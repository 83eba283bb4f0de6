import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './execute';
import { root, writeJson } from './files';
import { npmInstall } from './install';

/** How the program declares its arguments. `reflect` is the experimental dialect with its metadata. */
export type Dialect = 'standard' | 'experimental' | 'reflect' | 'define';

/** A folder outside the checkout, with the program in src/ and argloom in node_modules/. */
export interface Project {
  readonly folder: string;
  readonly dialect: Dialect;
  /** Whether its compiler hides an early read of a static field in a class without `@Group`. */
  readonly hidesBareReads?: boolean;
}

/** The folders of fixtures/ that make up the program. A later one's file replaces an earlier one's. */
const SOURCES: Record<Dialect, string[]> = {
  standard: ['entries', 'decorated'],
  experimental: ['entries', 'decorated'],
  reflect: ['entries', 'decorated', 'reflect'],
  define: ['entries', 'define'],
};

/** What every tool that reads tsconfig.json needs to know of the dialect. */
export function dialectOptions(dialect: Dialect): object {
  if (dialect === 'reflect') return { experimentalDecorators: true, emitDecoratorMetadata: true };
  return dialect === 'experimental' ? { experimentalDecorators: true } : {};
}

const writeManifest = (folder: string) => writeJson(join(folder, 'package.json'), { private: true, type: 'module' });

/** Packs the checkout and installs the tarball in `folder`. */
export async function installPacked(folder: string): Promise<void> {
  writeManifest(folder);
  await npm(['pack', '--pack-destination', folder], root);
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  await npmInstall(folder, `./${tarball}`);
}

/** Makes a project whose packages are copies of those in `packed`: a link would lead every case to one real path. */
export function createProject(folder: string, dialect: Dialect, packed: string, sources = SOURCES[dialect]): Project {
  const copy = (from: string, to: string) =>
    cpSync(from, join(folder, to), { recursive: true, verbatimSymlinks: true });
  writeManifest(folder);
  copy(join(packed, 'node_modules'), 'node_modules');
  copy(join(__dirname, 'fixtures', 'files'), 'files');
  for (const name of sources) copy(join(__dirname, 'fixtures', name), 'src');
  writeJson(join(folder, 'tsconfig.json'), { compilerOptions: { target: 'es2022', ...dialectOptions(dialect) } });
  return { folder, dialect };
}
