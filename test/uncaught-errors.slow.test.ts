// Node prints the line of source that threw an uncaught error, and the built package is minified.
import { node, project } from './project';

const NAMES = '{ choice, define, flag, parse, run, validate }';
const HEADS = { mjs: `import ${NAMES} from 'argloom';`, cjs: `const ${NAMES} = require('argloom');` };
const CLASH = 'define({ port: flag() }); define({ port: flag() });';
const TWICE = "SchemaError: '--port' is declared twice";

test.each([
  ['parse()', 'mjs', `${CLASH} parse()`, TWICE],
  ['parse()', 'cjs', `${CLASH} parse()`, TWICE],
  ['await run()', 'mjs', `${CLASH} await run()`, TWICE],
  ['a run() that nobody awaits', 'cjs', `${CLASH} run()`, TWICE],
  ['a type', 'cjs', 'choice([])', 'SchemaError: choice() needs'],
  ['a stage called too soon', 'mjs', 'validate()', 'StageError: validate() was called before'],
])('an uncaught error from %s in main.%s prints no wall of code', (_, extension, body, problem) => {
  const file = `main.${extension}`;
  const { status, stderr } = node(project({ [file]: `${HEADS[extension]}\n${body}` }), [file]);
  expect(status).toBe(1);
  expect(stderr).toContain(problem);
  // Before the problem stand the file's path, one line of code and a line that points into it.
  expect(stderr.indexOf(problem)).toBeLessThan(1000);
});
