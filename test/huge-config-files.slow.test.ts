// The parsers of YAML and TOML take hundreds of bytes for each value, so a huge file has to be refused before they run.
import { node, project, writeFiles } from './project';

const cwd = project(
  {
    'main.js': `import { configure, define, list, option, parse } from 'argloom';
    import { configFile } from 'argloom/config'; import { toml } from 'argloom/toml'; import { yaml } from 'argloom/yaml';
    import { load } from 'js-yaml';
    const values = define({ s: option({ type: list() }) });
    configure({ plugins: [configFile({ paths: [process.argv[2]], parsers: { yaml, toml, 'js-yaml': load } })] });
    if (parse([])) console.log(values.s.length);`,
  },
  ['js-yaml'],
);

const HEAP = "heap's limit of 400 MiB";

function read(file, content, heap = 400) {
  writeFiles(cwd, { [file]: content });
  return node(cwd, [`--max-old-space-size=${heap}`, 'main.js', file]);
}

test.each([
  ['a.yaml', 's: [', '1,', 3e6, HEAP],
  ['a.yaml', 's:\n', '-\n', 3e6, HEAP],
  ['a.yaml', 's: ', '[', 3e6, 'limit of 32'],
  ['a.yaml', 's:\n', '- 1\n', 1e6, HEAP],
  ['a.yaml', '', ']', 2e6, HEAP],
  ['a.toml', 's = [', '1,', 3e6, HEAP],
  ['a.toml', 's = ', '[', 3e6, 'limit of 32'],
  ['a.toml', '', '[[s]]\n', 1e6, HEAP],
  ['a.toml', '', 'a.', 3e6, HEAP],
])('%s with %j, then %j %d times, is refused', (file, start, unit, times, message) =>
  expect(read(file, start + unit.repeat(times))).toMatchObject({ status: 2, stderr: expect.stringContaining(message) }),
);

test.each([
  ['a.yaml', 's: ['],
  ['a.toml', 's = ['],
])('%s with 100,000 values is read', (file, start) =>
  expect(read(file, `${start}${'1,'.repeat(1e5)}]`).stdout).toBe('100000\n'),
);

test.each([
  ['a.yaml', 's: [', 4000],
  ['a.toml', 's = [', 4000],
  ['a.js-yaml', 's: [', 400],
])('%s with 3 million values after %j meets the fixed limit, in a heap of %d MB', (file, start, heap) =>
  expect(read(file, `${start}${'1,'.repeat(3e6)}]`, heap).stderr).toContain('limit of 2 million values'),
);
