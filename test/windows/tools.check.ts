import { readdirSync } from 'node:fs';
import { ARGLOOM, argloom, cmd, onHost, project, shortNameOf, writeFiles } from './wine';

const declaring = (fields: string) => `import { define, flag, option } from 'argloom';\ndefine({ ${fields} });`;

const folder = project('My Tools', {
  'Src/Main.js': `import { configure, parse } from 'argloom';
    import './options.js';
    configure({ examples: ['Main --out C:\\\\out\\\\a.txt', 'Main --uot .\\\\out'] });
    parse();`,
  'Src/Options.js': declaring('out: option({ type: String })'),
  'Src/Lost.js': declaring('lost: flag()'),
  'Src/Other/Program.js': declaring('other: flag()'),
});

describe('check', () => {
  function expectOnlyLostFile({ stdout }: { stdout: string }): void {
    const { findings, summary } = JSON.parse(stdout);
    expect(findings).toMatchObject([
      { code: 'lost-declarations', place: 'Src\\Lost.js' },
      { code: 'example-refused', example: 'Main --uot .\\out' },
    ]);
    expect(summary.examples).toEqual({ parsed: 2, skipped: 0 });
  }

  test('the entry, the sources, what is ignored and the working folder may be typed in any letter case', () => {
    const line = `${ARGLOOM} check SRC\\MAIN.JS --sources src --ignore sRC/other\\ --format json`;
    expectOnlyLostFile(cmd(folder, `cd "c:\\WORK\\my tools"\n${line}`));
  });

  test('they may be typed by their short names', () => {
    const src = `${shortNameOf(folder)}\\Src`;
    const paths = [`${src}\\Main.js`, '--sources', 'Src', '--ignore', `${src}\\Other`];
    expectOnlyLostFile(argloom(folder, 'check', ...paths, '--format=json'));
  });

  test.each([
    ['a syntax error', 'bad.js', 'let let let', ':1'],
    ['a syntax error in CommonJS', 'bad.cjs', 'let let let', ':1'],
    ['an exception', 'throws.js', 'throw new Error();', ':1:7'],
    ['an unsound declaration', 'unsound.js', `${declaring("a: flag({ dependsOn: ['b'] })")}`, ':2:1'],
  ])('the place of %s is a native path, from the working folder if it is under that', (_, name, code, position) => {
    writeFiles(folder, {
      [`é/${name}`]: `${code}\n${name.endsWith('.js') ? "(await import('argloom')).parse();" : ''}`,
    });
    const placeFrom = (cwd: string) => {
      const { stdout, stderr } = argloom(cwd, 'check', `${folder}\\é\\${name}`);
      return /(?:tip: at |define\(\) \()([^)\n]+)/.exec(stdout + stderr)?.[1];
    };
    expect(placeFrom(folder)).toBe(`é\\${name}${position}`);
    expect(placeFrom('D:\\')).toBe(`${folder}\\é\\${name}${position}`);
  });
});

test('docs writes a schema through a redirection, and diff compares it with a later program', () => {
  const program = (fields: string) => `${declaring(fields)}\n(await import('argloom')).parse();`;
  writeFiles(folder, { 'old/app.js': program('a: flag(), b: flag()'), 'new/app.js': program('a: flag()') });
  const lines = ['old', 'new'].map((age) => `${ARGLOOM} docs ${age}\\app.js --format json > ${age}.json`);
  const { status, stdout } = cmd(folder, [...lines, `${ARGLOOM} diff .\\old.json NEW.JSON --format json`].join('\n'));
  expect(JSON.parse(stdout).changes).toMatchObject([{ code: 'argument-removed', argument: 'b' }]);
  expect(status).toBe(1);
});

test.each([
  ['check', []],
  ['launcher', ['--out', 'cli.js']],
])('%s ends well, and leaves no folder behind, if the program leaves a detached child', (name, words) => {
  const cwd = project(`child of ${name}`, {
    'main.js': `import { spawn } from 'node:child_process';
      import { parse } from 'argloom';
      spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60_000)'], { detached: true, stdio: 'inherit' }).unref();
      parse();`,
    'temp/.keep': '',
  });
  const ending = cmd(cwd, `set TEMP=${cwd}\\temp\n${ARGLOOM} ${name} main.js ${words.join(' ')}`);
  const note = expect.stringMatching(/^note: .* it calls spawn\(\).*\n$/);
  expect(ending).toMatchObject({ status: 0, stderr: name === 'launcher' ? note : '' });
  expect(readdirSync(onHost(`${cwd}\\temp`), { withFileTypes: true }).filter((one) => one.isDirectory())).toEqual([]);
});
