// YAML and TOML wherever their parsers are loaded in another way: late, synchronously, and with only argloom installed.
import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { esbuild, esbuildCommonJs, tsdown, vite } from './cases/bundlers';
import type { Compiler } from './cases/compiler';
import { type Command, execute, npm, succeed } from './execute';
import { writeJson, writeText } from './files';
import { binOf, scriptOf } from './install';
import { createProject, type Project } from './project';
import { type Toolchain, titleOf } from './toolchains';

const FILES = {
  'app.json': '{ "release": 1.10 }',
  'app.yaml': 'release: 1.10',
  'app.toml': 'release = 1.10',
  'bad.yaml': '\nrelease: !x',
  'bad.toml': '\nrelease = one',
};

/** Starts the program once for each file. The bad ones show that the parsers' errors keep their lines. */
async function readsEach({ folder }: Project, command: Command): Promise<void> {
  const caches = { DENO_DIR: join(folder, 'cache'), BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0' };
  for (const file of Object.keys(FILES)) {
    const outcome = await execute([...command, '--config', file], folder, caches);
    if (file.startsWith('app')) assert.deepEqual(outcome, { code: 0, stdout: '1.10\n', stderr: '' });
    else assert.match(`${outcome.code} ${outcome.stderr}`, new RegExp(`^2 error: ${file}:2: .*\n {2}tip: put a text`));
  }
}

/** Compiles the program as ES modules or as CommonJS. */
function compileAs(type: 'module' | 'commonjs', { folder }: Project, manifest: object = {}): void {
  writeJson(join(folder, 'package.json'), { private: true, type, ...manifest });
  const format = type === 'module' ? 'esm' : 'cjs';
  buildSync({ absWorkingDir: folder, entryPoints: ['src/*.ts'], outdir: 'src', format });
}

const inBothFormats = (locate: () => Promise<Command>) => async (project: Project) => {
  for (const type of ['module', 'commonjs'] as const) {
    compileAs(type, project);
    await readsEach(project, [...(await locate()), 'src/main.js']);
  }
};

const bundledBy = (bundler: Compiler) => async (project: Project) =>
  readsEach(project, [await binOf('node20', 'node'), ...(await bundler.build(project, 'main'))]);

async function jest(project: Project): Promise<void> {
  compileAs('commonjs', project, { jest: { testRegex: 'spec\\.js$' } });
  await succeed([...(await scriptOf('jest', 'jest')), '--runInBand'], project.folder);
}

/** Yarn keeps argloom in a zip file, and removes node_modules. */
async function yarn(project: Project, packed: string): Promise<void> {
  const { folder } = project;
  const tarball = readdirSync(packed).find((name) => name.endsWith('.tgz')) ?? assert.fail('argloom is not packed');
  copyFileSync(join(packed, tarball), join(folder, 'argloom.tgz'));
  // argloom's one dependency is packed from the copy that npm has installed, so that Yarn needs no registry.
  const dependency = await npm(['pack', '--silent', '--ignore-scripts', './node_modules/reflect-metadata'], folder);
  const manifest = {
    dependencies: { argloom: 'file:./argloom.tgz' },
    resolutions: { 'reflect-metadata': `file:./${dependency.trim()}` },
  };
  writeJson(join(folder, '.yarnrc.yml'), {
    nodeLinker: 'pnp',
    pnpEnableEsmLoader: true,
    globalFolder: 'cache',
    enableNetwork: false,
    enableTelemetry: false,
    enableImmutableInstalls: false,
  });
  const command = await scriptOf('yarn', '@yarnpkg/cli-dist', 'yarn');
  rmSync(join(folder, 'node_modules'), { recursive: true });
  for (const type of ['module', 'commonjs'] as const) {
    compileAs(type, project, manifest);
    await succeed([...command, 'install'], folder);
    await readsEach(project, [...command, 'node', 'src/main.js']);
  }
}

type Check = (project: Project, packed: string) => Promise<void>;

const NODES: Toolchain[] = ['node20', 'firstNode22', 'node22', 'node24'];
const BUNDLERS = [esbuild, esbuildCommonJs, vite, tsdown({ withBabel: false })];

/** Deno may read the program and its config files, but is given no permission for node_modules. */
const DENO_RUN = ['run', '--quiet', '--cached-only', '--allow-env', `--allow-read=src,${Object.keys(FILES)}`];

const TOOLS: (readonly [title: string, check: Check])[] = [
  ...NODES.map((node) => [titleOf(node), inBothFormats(async () => [await binOf(node, 'node')])] as const),
  [titleOf('bun'), inBothFormats(async () => [await binOf('bun', 'bun'), '--no-install'])],
  [titleOf('deno'), inBothFormats(async () => [...(await scriptOf('deno', 'deno')), ...DENO_RUN])],
  [titleOf('jest'), jest],
  [`${titleOf('yarn')} with Plug'n'Play`, yarn],
  ...BUNDLERS.map((bundler) => [bundler.title, bundledBy(bundler)] as const),
];

export const FORMAT_CASES = TOOLS.map(([title, check], at) => ({
  name: `YAML and TOML | ${title}`,
  check(scratch: string, packed: string): Promise<void> {
    const project = createProject(join(scratch, `formats-${at}`), 'define', packed, ['formats']);
    for (const [name, text] of Object.entries(FILES)) writeText(join(project.folder, name), text);
    return check(project, packed);
  },
}));
