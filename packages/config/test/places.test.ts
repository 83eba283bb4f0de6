import { chownSync, lchownSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { yaml } from 'argloom/yaml';
import { text } from '../../core/test/harness';
import { configured } from './configured';
import { SAVINGS } from './saved';

const above = (file, section) => ({ file, in: 'parents', section });

describe("in: 'parents'", () => {
  const paths = [above('one.json'), above('two.json')];

  test('the nearest folder wins, and within it the earlier entry', () => {
    const files = { 'one.json': { a: 1, b: 1 }, 'x/two.json': { a: 2 } };
    const app = configured(files, { paths }, { cwd: 'x/y' });
    expect(app.read('')).toMatchObject({ a: '2', b: undefined });
    expect(app.sourceOf('a')).toEqual({ kind: 'config', file: join('..', 'two.json'), key: 'a', line: 1 });
    expect(configured({ ...files, 'x/one.json': { a: 3 } }, { paths }, { cwd: 'x/y' }).read('').a).toBe('3');
  });

  test('entries that stand apart are searched one after the other', () => {
    const files = { 'one.json': { a: 1 }, 'x/two.json': { a: 2 } };
    expect(configured(files, { paths: [paths[0], 'none', paths[1]] }, { cwd: 'x' }).read('').a).toBe('1');
  });

  test.each([
    ['a folder .git', 'x', { 'x/.git/HEAD': '' }],
    ["a worktree's file .git", 'x', { 'x/.git': 'gitdir: elsewhere' }],
    ['the home folder', 'home', {}],
  ])('the search ends with %s', (_, top, files) => {
    const found = (file) => configured({ ...files, [file]: { a: 1 } }, { paths }, { cwd: `${top}/y` }).read('').a;
    expect([found(`${top}/one.json`), found('one.json')]).toEqual(['1', undefined]);
  });

  test('the home folder is known through a link', () => {
    const app = configured({ 'one.json': { a: 1 } }, { paths }, { cwd: 'real/y' });
    symlinkSync(join(app.root, 'real'), app.variables.HOME, 'junction');
    expect(app.read('').a).toBeUndefined();
  });

  test('without either, it ends at the root', () => {
    const app = configured({}, { paths: [above('no-such-config-of-argloom.json')] });
    process.chdir('..');
    expect(app.check('')).toMatchObject({ ok: true, stderr: '' });
  });

  test('a broken file ends the search, and a folder of that name does not', () => {
    expect(configured({ 'one.json': {}, 'x/one.json': '{' }, { paths }, { cwd: 'x' }).errors('')).toEqual(['bad-file']);
    const app = configured({ 'one.json': { a: 1 }, 'x/one.json/data': '' }, { paths }, { cwd: 'x' });
    expect([app.says(''), app.values.a]).toEqual(['warning: one.json is ignored: it is a directory', '1']);
  });

  // Only root can give a file away.
  (process.getuid?.() === 0 ? describe : describe.skip)("another user's file", () => {
    const files = { 'one.json': { a: 1 }, 'x/one.json': { a: 2 }, 'x/mine.json': { a: 3 } };

    test('is passed over with a warning, unless it is in the working directory', () => {
      const app = configured(files, { paths }, { cwd: 'x/y' });
      chownSync('../one.json', 4321, 4321);
      expect(app.says('')).toContain('warning: ../one.json is ignored: it belongs to another user');
      expect(app.values.a).toBe('1');
      process.chdir('..');
      expect([app.says(''), app.values.a]).toEqual(['', '2']);
    });

    test('so is their link to a file of ours', () => {
      const app = configured(files, { paths: [above('link.json')] }, { cwd: 'x/y' });
      symlinkSync('mine.json', '../link.json');
      lchownSync('../link.json', 4321, 4321);
      expect([app.check('').warnings, app.values.a]).toEqual([['bad-file'], undefined]);
    });
  });
});

describe("in: 'user'", () => {
  const files = Object.fromEntries(['home/.config', 'xdg', 'roaming'].map((a) => [`${a}/app/c.json`, { a }]));
  const found = (env) => {
    const app = configured(files, { paths: [{ file: 'app/c.json', in: 'user' }] });
    Object.assign(app.variables, env(app.root));
    return app.read('').a;
  };

  test('is XDG_CONFIG_HOME if that is absolute, and else ~/.config', () => {
    expect(found((root) => ({ XDG_CONFIG_HOME: join(root, 'xdg') }))).toBe('xdg');
    for (const XDG_CONFIG_HOME of ['xdg', '', undefined])
      expect(found(() => ({ XDG_CONFIG_HOME }))).toBe('home/.config');
  });

  test('APPDATA comes between them, on Windows alone', () => {
    const on = (value, env) => {
      const platform = Object.getOwnPropertyDescriptor(process, 'platform');
      Object.defineProperty(process, 'platform', { value });
      try {
        return found((root) => ({ APPDATA: join(root, 'roaming'), ...env?.(root) }));
      } finally {
        Object.defineProperty(process, 'platform', platform);
      }
    };
    const xdg = (root) => ({ XDG_CONFIG_HOME: join(root, 'xdg') });
    expect([on('win32'), on('linux'), on('win32', xdg)]).toEqual(['roaming', 'home/.config', 'xdg']);
  });
});

describe('a section', () => {
  const paths = [above('package.json', 'app'), above('pyproject.toml', 'tool.app')];

  test.each(SAVINGS)('is the only table that is read, of a file saved %s', (_, save) => {
    const app = configured({ 'pyproject.toml': save('[project]\nb = 2\n[tool.app]\na = 1\n') }, { paths });
    expect(app.read('')).toMatchObject({ a: '1', b: undefined });
    expect(app.sourceOf('a')).toMatchObject({ file: 'pyproject.toml', key: 'tool.app.a' });
  });

  test('a file without it counts as missing, and one with an empty one does not', () => {
    const found = (near) =>
      configured({ 'package.json': { app: { a: 1 } }, ...near }, { paths }, { cwd: 'x' }).read('').a;
    expect(found({ 'x/package.json': { name: 'x' }, 'x/pyproject.toml': 'tool = 1' })).toBe('1');
    expect(found({ 'x/package.json': '' })).toBe('1');
    expect(found({ 'x/package.json': { app: {} } })).toBeUndefined();
  });

  test('an array names keys that hold dots', () => {
    const files = { 'c.json': { 'my.app': { a: 1 }, my: { app: { a: 2 } } } };
    const found = (section) => configured(files, { paths: [{ file: 'c.json', section }] }).read('').a;
    expect([found(['my.app']), found('my.app')]).toEqual(['1', '2']);
  });

  test('its mistakes name the whole key and the line', () => {
    const says = (content) => configured({ 'package.json': content }, { paths }).says('');
    expect(says('{"app": {\n"prot": 1}}')).toContain("package.json:2: unknown key 'app.prot'");
    expect(says('{\n"app": "x"}')).toBe("error: package.json:2: expected keys and values in 'app', not a single value");
    expect(says('{"app\u00a0": {}}')).toContain('it holds a no-break space');
    expect(says('{"app": {},\n"app": {}}')).toContain("package.json:2: the key 'app' is given twice");
    expect(says('{"app": {"a": "C:\\temp"}}')).toContain('single backslashes');
  });

  test('the rest of a JSON file may repeat keys and hold any text', () => {
    const content = '{"//": 1, "//": 2, "scripts": {"a": "C:\\temp", "a": ""}, "app": {"a": 1}, "z": [".\\test"]}';
    expect(configured({ 'package.json': content }, { paths }).read('').a).toBe('1');
  });

  test('a file of the same name that the option names is read the same way, and must have it', () => {
    const files = {
      'x/package.json': { name: 'x', app: { a: 1 } },
      'y/package.json': { a: 2 },
      'other.json': { a: 3 },
    };
    const app = configured(files, { paths });
    expect([app.read('--config x/package.json').a, app.read('--config other.json').a]).toEqual(['1', '3']);
    expect(app.says('--config y/package.json')).toContain("error: y/package.json: has no section 'app'");
  });

  test("so is the option's default, which may lack it", () => {
    const fields = { config: text({ default: 'package.json' }) };
    const found = (content) => configured({ 'package.json': content }, { paths }, { fields }).read('').a;
    expect([found({ name: 'x', app: { a: 1 } }), found({ name: 'x' })]).toEqual(['1', undefined]);
  });
});

describe('parsers', () => {
  const naming = (a) => () => ({ a });

  test('the longest end of the name wins, in any case, and the empty one takes files without an extension', () => {
    const parsers = { yaml: naming('yaml'), '.conf.YAML': naming('conf'), '.apprc': naming('rc'), '': naming('none') };
    const taken = {
      'a.yaml': 'yaml',
      'A.Conf.yaml': 'conf',
      'myconf.yaml': 'yaml',
      '.apprc': 'rc',
      '.otherrc': 'none',
      'v1.d/config': 'none',
      '.apprc.json': 'json',
    };
    const app = configured(Object.fromEntries(Object.keys(taken).map((name) => [name, { a: 'json' }])), { parsers });
    for (const [name, parser] of Object.entries(taken))
      expect([name, app.read(['--config', name]).a]).toEqual([name, parser]);
  });

  test.each(SAVINGS)('YAML without an extension is read when saved %s', (_, save) => {
    const app = configured(
      { '.apprc': save('a: Zoë\nport: 1\n') },
      { paths: [above('.apprc')], parsers: { '': yaml } },
    );
    expect(app.read('')).toMatchObject({ a: 'Zoë', port: 1 });
  });

  test('one may return a promise, and is given only the text', async () => {
    const slow = jest.fn(async (content) => JSON.parse(content));
    const files = { 'a.x': { other: 1 }, 'b.x': { app: { a: 1 } } };
    const paths = ['a.x', 'b.x'].map((file) => ({ file, section: 'app' }));
    const app = configured(files, { paths, parsers: { x: slow } });
    expect([(await app.go('')).ok, app.values.a]).toEqual([true, '1']);
    expect(slow.mock.calls).toEqual([['{"other":1}'], ['{"app":{"a":1}}']]);
  });

  test('its rejection is a mistake in the file', async () => {
    const parsers = { x: () => Promise.reject(Object.assign(new Error('no good'), { line: 2 })) };
    const { stderr } = await configured({ 'a.x': 'a' }, { paths: ['a.x'], parsers }).go('');
    expect(stderr).toContain('error: a.x:2: no good\n');
  });
});
