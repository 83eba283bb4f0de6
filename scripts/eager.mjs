// V8 skims each function at import, and parses it again when it is first called. One that stands in parentheses is
// compiled at once instead, and so is also part of what Node's compile cache stores. This marks those that every start calls.
import { readFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';
import ts from 'typescript';
import { root } from './workspace.mjs';

const PLAIN_START = `import { define, flag, integer, option, parse, positional, validate } from 'argloom';
  define({ all: flag(), out: option({ type: String }), size: option({ type: integer() }),
    files: positional({ type: String, multiple: true }) });
  parse(['--all', '--out', 'x', '--size', '1', 'y']) && validate();`;

/** The names of the functions that a plain start calls, by the path of their source file. */
async function calledAtStart() {
  const stdin = { contents: PLAIN_START, resolveDir: root };
  const tsconfig = join(root, 'tsconfig.json');
  const { outputFiles } = await build({ stdin, tsconfig, absWorkingDir: root, bundle: true, write: false });
  const code = outputFiles[0]?.text ?? '';
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', {});
  runInThisContext(code, 'plain-start');
  const { result } = await session.post('Profiler.takePreciseCoverage');
  session.disconnect();
  // esbuild heads each file's code with its path, and numbers the names that two files share.
  const headings = [...code.matchAll(/^ {2}\/\/ (packages\/.*\.ts)$/gm)];
  const called = result.find(({ url }) => url === 'plain-start')?.functions.filter(({ ranges }) => ranges[0]?.count);
  return new Set(
    called?.map(({ functionName, ranges }) => {
      const file = headings.findLast(({ index }) => index < (ranges[0]?.startOffset ?? 0))?.[1] ?? '';
      return `${join(root, file)} ${functionName.replace(/\d+$/, '')}`;
    }),
  );
}

/**
 * Rewrites `function f() {}` as `const f = (function () {});`, keeping every line where it is.
 * @param {string} path
 * @param {Set<string>} called
 */
function withEagerFunctions(path, called) {
  const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const functions = source.statements.filter(ts.isFunctionDeclaration);
  let { text } = source;
  for (const { name, end } of functions.toReversed()) {
    const isOverloaded = functions.filter((other) => other.name?.text === name?.text).length > 1;
    if (!name || isOverloaded || !called.has(`${path} ${name.text}`)) continue;
    const head = text.slice(0, name.end).replace(/((?:async )?function\*?) (\w+)$/, 'const $2 = ($1');
    text = `${head}${text.slice(name.end, end)});${text.slice(end)}`;
  }
  return text;
}

/** @returns {Promise<import('esbuild').Plugin>} */
export async function eagerFunctions() {
  const called = await calledAtStart();
  return {
    name: 'eager-functions',
    setup: (bundler) =>
      bundler.onLoad({ filter: /packages[\\/]core[\\/]src[\\/].*\.ts$/ }, ({ path }) => ({
        contents: withEagerFunctions(path, called),
        loader: 'ts',
      })),
  };
}
