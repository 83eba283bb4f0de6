// Runs a sample program with a process and files of its own, so that it takes the same steps on every machine.
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction, createContext } from 'node:vm';
import { transformSync } from 'esbuild';
import ts from 'typescript';

/**
 * @typedef {object} Sample
 * @property {string} file A program in this folder, which exports `accepted`: a promise of whether it has read its line.
 * @property {string} line
 * @property {boolean} [experimentalDecorators]
 */

const FILES = new Map([
  ['.env', '# Local settings\nSAMPLE_CERT=a.pem\n'],
  ['sample.json', '{ "host": "localhost", "port": 80, "verbose": true }'],
]);

/** @param {string} file */
function openSync(file) {
  if (!FILES.has(file)) throw Object.assign(new Error(`${file} is missing`), { code: 'ENOENT' });
  return { unread: FILES.get(file) ?? '' };
}

/** As much of `node:fs` as it takes to read `FILES`. */
const fs = {
  openSync,
  closeSync() {},
  statSync: (/** @type {string} */ file) => openSync(file) && { isDirectory: () => false },
  /** @type {(descriptor: { unread: string }, buffer: Buffer, offset: number) => number} */
  readSync(descriptor, buffer, offset) {
    const count = buffer.write(descriptor.unread, offset);
    descriptor.unread = descriptor.unread.slice(count);
    return count;
  },
};

const requireReal = createRequire(import.meta.url);

/** @param {string} id */
const getBuiltinModule = (id) => (id === 'node:fs' ? fs : requireReal(id === 'node:path' ? 'node:path/posix' : id));

/**
 * @param {Sample} sample
 * @param {Map<string, string>} bundles The code of each, by the name that a program imports.
 * @param {object} globals
 */
export async function runSample({ file, line, experimentalDecorators = false }, bundles, globals) {
  const argv = ['node', '/sample.js', ...line.split(' ')];
  const facts = { argv, execArgv: [], env: {}, platform: 'linux', versions: {}, cwd: () => '/', getBuiltinModule };
  const process = Object.assign(new EventEmitter(), facts);
  const parsingContext = createContext({ ...globals, process, console, AbortController, Buffer, TextDecoder, URL });
  const loaded = new Map();
  /** @type {(name: string, code: string) => Record<string, unknown>} */
  function load(name, code) {
    const module = { exports: {} };
    const asCommonJs = transformSync(code, { format: 'cjs' }).code;
    compileFunction(asCommonJs, ['module', 'require'], { parsingContext, filename: `/${name}` })(module, require);
    loaded.set(name, module.exports);
    return module.exports;
  }
  /** @param {string} id */
  function require(id) {
    const code = bundles.get(id);
    return code ? (loaded.get(id) ?? load(id, code)) : getBuiltinModule(id);
  }
  const compilerOptions = { target: ts.ScriptTarget.ES2022, experimentalDecorators };
  const { outputText } = ts.transpileModule(readFileSync(new URL(file, import.meta.url), 'utf8'), { compilerOptions });
  if (!(await load('sample.js', outputText).accepted)) throw new Error(`scripts/build/${file} has refused its line`);
}
