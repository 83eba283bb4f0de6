import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { type Command, npm } from './execute';
import { readJson, root, writeJson, writeText } from './files';
import { TOOLCHAINS, type Toolchain } from './toolchains';

const CACHE = join(root, 'node_modules', '.cache', 'argloom-compat');

/** The packages whose install script puts their binary in place. */
const SCRIPTED = ['node', 'bun', 'deno'];

const installs = new Map<Toolchain, Promise<string>>();

/** Runs `npm install` in a folder that has a package.json. */
export const npmInstall = (folder: string, ...specs: string[]): Promise<string> =>
  npm(['install', '--no-package-lock', '--no-audit', '--no-fund', ...specs], folder);

async function installAnew(toolchain: Toolchain): Promise<string> {
  const folder = join(CACHE, toolchain);
  const dependencies = TOOLCHAINS[toolchain].packages;
  const stamp = join(folder, 'installed');
  const wanted = JSON.stringify([dependencies, process.platform, process.arch]);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return folder;
  rmSync(folder, { recursive: true, force: true });
  const scripted = SCRIPTED.filter((name) => name in dependencies);
  const allowScripts = Object.fromEntries(scripted.map((name) => [name, true]));
  writeJson(join(folder, 'package.json'), { private: true, dependencies, allowScripts });
  await npmInstall(folder, ...(scripted.length ? [] : ['--ignore-scripts']));
  writeText(stamp, wanted);
  return folder;
}

/** The toolchain's folder. Each has its own, because several are versions of one package. */
export function installed(toolchain: Toolchain): Promise<string> {
  const install = installs.get(toolchain) ?? installAnew(toolchain);
  installs.set(toolchain, install);
  return install;
}

/** The path of a module of the toolchain. */
export async function moduleOf(toolchain: Toolchain, name: string): Promise<string> {
  return createRequire(join(await installed(toolchain), 'package.json')).resolve(name);
}

/** The file behind a package's command. npm's own links to it need a shell on Windows. */
export async function binOf(toolchain: Toolchain, name: string, command = name): Promise<string> {
  const folder = join(await installed(toolchain), 'node_modules', name);
  const { bin } = readJson(join(folder, 'package.json')) as { bin: string | Record<string, string> };
  const file = typeof bin === 'string' ? bin : bin[command];
  if (!file) throw new Error(`${name} has no command '${command}'`);
  return join(folder, file);
}

/** A command that is written in JavaScript, with the Node that runs it. */
export async function scriptOf(
  toolchain: Toolchain,
  name: string,
  command = name,
  node: Toolchain = 'node20',
): Promise<Command> {
  return [await binOf(node, 'node'), await binOf(toolchain, name, command)];
}
