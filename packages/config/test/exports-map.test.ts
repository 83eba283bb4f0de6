import { mappedTarget } from '../src/modules/exports-map';

const IMPORT = ['import', 'node', 'default'];

test('a nested condition that gives nothing goes on to the next, as in Node', () =>
  expect(mappedTarget({ node: { require: './r.cjs' }, default: './d.js' }, '.', IMPORT)).toBe('./d.js'));

test('of two patterns, the one with the longer start wins, as in Node', () =>
  expect(mappedTarget({ './a/*': './start/*', './*.long.js': './end/*' }, './a/x.long.js', IMPORT)).toBe(
    './start/x.long.js',
  ));
