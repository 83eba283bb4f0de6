import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

export const root = join(__dirname, '..');

const made = [];
afterAll(() => {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** Writes files into a new folder that is removed after the tests. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'argloom-')));
  made.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A user's ESM project, in which builds of argloom, by name, and some of the repository's packages are installed. */
export function project(files, packages = [], builds = { argloom: root }) {
  const folder = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  for (const name of [...Object.keys(builds), ...packages]) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(builds[name] ?? realpathSync(join(root, 'node_modules', name)), link, 'junction');
  }
  return folder;
}

/** Runs a program without colour, with the repository's tools on the PATH. */
export function execute(command, words, options = {}) {
  const PATH = [options.path, join(root, 'node_modules/.bin'), process.env.PATH].filter(Boolean).join(delimiter);
  const env = {
    ...process.env,
    FORCE_COLOR: undefined,
    NO_COLOR: undefined,
    COLUMNS: undefined,
    NODE_PATH: undefined,
    PATH,
    ...options.env,
  };
  const { status, stdout, stderr, error } = spawnSync(command, words, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 100_000,
    ...options,
    env,
  });
  if (error && error.code !== 'EPIPE') throw error;
  return { status, stdout, stderr };
}

export const node = (cwd, words, options = {}) => execute(process.execPath, words, { cwd, ...options });

/** `describe`, or a skip that says why, where one of the programs is not installed. In CI none may be missing. */
export function describeWith(programs, name, body) {
  const missing = programs
    .split(' ')
    .filter((program) => spawnSync('sh', ['-c', `command -v ${program}`]).status !== 0);
  if (process.env.ARGLOOM_SKIP_NOTHING || (!missing.length && process.platform !== 'win32'))
    return describe(name, body);
  process.stderr.write(`skipping "${name}": it needs ${missing.join(' and ') || 'a Unix system'}
`);
  return describe.skip(name, body);
}
