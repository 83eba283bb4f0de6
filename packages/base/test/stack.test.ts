import { framesOf, isInFile } from '../src/stack';

const placesIn = (stack) =>
  framesOf({ stack })
    .filter(isInFile)
    .map(({ name, file, position }) => [name, file + position]);

test("V8's frames are read with or without a name, and the message and the runtime's own are not among the files", () => {
  const stack = `Error: cannot reach localhost:80
    at Object.load (/my app (old)/a.js:1:2)
    at Array.map (<anonymous>)
    at file:///my%20app/b.mjs?t=1:3:4
    at async main (file:///C:/app/c.js:5:6)
    at Module._compile (node:internal/modules/cjs/loader:7:8)`;
  expect(placesIn(stack)).toEqual([
    ['Object.load', '/my app (old)/a.js:1:2'],
    ['', '/my app/b.mjs?t=1:3:4'],
    ['main', 'C:\\app\\c.js:5:6'],
  ]);
});

test.each([
  ['file:///C:/my%20app/a.js', 'C:\\my app\\a.js'],
  ['C:/my app/a.js', 'C:\\my app\\a.js'],
  ['C:\\my%20app\\a.js', 'C:\\my%20app\\a.js'],
  ['file:///d:/100%/a.js', 'd:\\100%\\a.js'],
  ['file://server/share/a.js', '\\\\server\\share\\a.js'],
  ['file:///100%/a.js', '/100%/a.js'],
])('the file %s is spelled %s, as its system does', (file, path) => {
  expect(placesIn(`Error\n    at ${file}:1:2`)).toEqual([['', `${path}:1:2`]]);
});

test('frames in the form of Firefox and Safari are read', () => {
  expect(placesIn('load@https://example.com/@scope/a.js:1:2\n@https://example.com/b.js:3:4')).toEqual([
    ['load', 'https://example.com/@scope/a.js:1:2'],
    ['', 'https://example.com/b.js:3:4'],
  ]);
});

test('a real stack starts at the function that made the error', () => {
  const make = () => new Error();
  expect(framesOf(make())[0]).toMatchObject({ name: 'make', file: __filename, isRuntime: false });
});

test('a stack that is missing, or throws when it is read, has no frames', () => {
  const hostile = Object.defineProperty({}, 'stack', { get: () => JSON.parse('{') });
  expect([{}, undefined, hostile].map(framesOf)).toEqual([[], [], []]);
});
