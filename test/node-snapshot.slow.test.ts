// Node gives a snapshot's own main function no script, while a snapshot without one runs a script as ever.
import { buildSync } from 'esbuild';
import { node, project } from './project';

const PROGRAM = `
const { define, flag, parse, positional } = require('argloom');
const values = define({ dryRun: flag(), files: positional({ type: String, multiple: true }) });
globalThis.show = () => parse() && console.log(JSON.stringify(values));
`;

function built(ending) {
  const cwd = project({
    'app.cjs': PROGRAM + ending,
    'script.cjs': 'show();',
    'script.mjs': 'show();',
  });
  buildSync({ absWorkingDir: cwd, entryPoints: ['app.cjs'], bundle: true, platform: 'node', outfile: 'bundle.cjs' });
  const building = node(cwd, ['--snapshot-blob', 'app.blob', '--build-snapshot', 'bundle.cjs']);
  expect(building.status).toBe(0);
  const read = (words, options) => JSON.parse(node(cwd, words, options).stdout);
  return { cwd, read };
}

test("all the words reach a snapshot's main function, even the name of a script", () => {
  const { cwd, read } = built("require('node:v8').startupSnapshot.setDeserializeMainFunction(show);");
  const script = `${cwd}/script.cjs`;
  expect(read(['--snapshot-blob', 'app.blob', '--', '--dry-run', 'a'])).toEqual({ dryRun: true, files: ['a'] });
  expect(read(['--snapshot-blob=app.blob', script, 'a']).files).toEqual([script, 'a']);
  expect(read(['--snapshot-blob=app.blob']).files).toEqual([]);
  expect(read(['a'], { env: { NODE_OPTIONS: '--snapshot-blob=app.blob' } }).files).toEqual(['a']);
});

test('the script is no word where the snapshot has no main function', () => {
  const { read } = built('');
  for (const start of [['script.cjs'], ['script.mjs'], ['-e', 'show()'], ['-']])
    expect(read(['--snapshot-blob', 'app.blob', ...start, 'a'], { input: 'show()' }).files).toEqual(['a']);
});
