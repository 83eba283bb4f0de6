import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { node, project } from './project';

const CLASH = 'define({ port: flag() }); define({ port: flag() });';
const TWICE = "SchemaError: '--port' is declared twice";

function runBundled(body, format) {
  const folder = project({
    'main.js': `import { choice, define, flag, parse, run, validate } from 'argloom'; ${body}`,
  });
  const outfile = join(folder, format === 'esm' ? 'out.mjs' : 'out.cjs');
  buildSync({ entryPoints: [join(folder, 'main.js')], outfile, format, bundle: true, minify: true, platform: 'node' });
  return node(folder, [outfile]);
}

test.each([
  ['parse()', 'esm', `${CLASH} parse()`, TWICE],
  ['parse()', 'cjs', `${CLASH} parse()`, TWICE],
  ['await run()', 'esm', `${CLASH} await run()`, TWICE],
  ['a run() that nobody awaits', 'cjs', `${CLASH} run()`, TWICE],
  ['a timer', 'esm', `${CLASH} setTimeout(() => parse())`, TWICE],
  ["the program's own rethrow", 'cjs', `${CLASH} try { parse() } catch (error) { throw error }`, TWICE],
  ['a type', 'cjs', 'choice([])', 'SchemaError: choice() needs'],
  ['a stage called too soon', 'esm', 'validate()', 'StageError: validate() was called before'],
])('an uncaught error from %s in a minified %s bundle starts with the problem', (_, format, body, start) => {
  const { status, stderr } = runBundled(body, format);
  expect(status).toBe(1);
  expect(stderr.trimStart().slice(0, start.length)).toBe(start);
  expect(stderr.length).toBeLessThan(2000);
});

test('a caught error has an ordinary stack, and prints nothing', () => {
  const result = runBundled(`${CLASH} try { parse() } catch (error) { console.log(error.stack) }`, 'esm');
  expect(result).toMatchObject({ status: 0, stderr: '' });
  expect(result.stdout).toMatch(/^SchemaError: '--port' is declared twice[\s\S]*\n {4}at .*out\.mjs/);
});

test("the program's own errors keep their line of source", () => {
  const { stderr } = runBundled(`${CLASH} try { parse() } catch { throw new Error('mine') }`, 'cjs');
  expect(stderr).toContain('throw new Error("mine")');
});
