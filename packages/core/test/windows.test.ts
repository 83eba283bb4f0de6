// These pretend to be Windows. test/windows runs the same on Windows' own Node.
import { integer, list, option, path, positional } from 'argloom';
import { operands, text, withCommands, withFields } from './harness';

const { platform } = process;
const onWindows = () => Object.defineProperty(process, 'platform', { value: 'win32' });
afterEach(() => Object.defineProperty(process, 'platform', { value: platform }));

describe('a quote that a backslash has kept open', () => {
  const line = ['--out', 'C:\\my dir" --port 1'];

  test('is refused in a path, but only on Windows', () => {
    const app = withFields({ out: option({ type: path() }) });
    expect(app.check(line)).toMatchObject({ ok: true, stderr: '' });
    onWindows();
    expect(app.says(line)).toMatch(/no path holds a quote\n.*drop the backslash/);
  });

  test('never shows a secret that it has swallowed', () => {
    onWindows();
    const app = withFields({ out: option({ type: path() }), token: text({ secret: true }) });
    expect(app.says(['--out', 'C:\\my dir" --token hunter2secret'])).toMatch(/my dir" --token \*\*\*/);
  });

  test('is a warning where it has joined two folders', () => {
    onWindows();
    expect(withFields({ dirs: operands() }).check(['C:\\my dir" D:\\other"']).warnings).toEqual(['near-miss']);
  });

  test('is a warning in a text, which may hold quotes otherwise', () => {
    onWindows();
    const app = withFields({ out: text() }, {});
    expect(app.check(line)).toMatchObject({ ok: true, warnings: ['near-miss'] });
    expect(withFields({ out: text() }, { nearMisses: 'error' }).errors(line)).toEqual(['near-miss']);
    expect(app.check(['--out', 'my dir" --port 1']).warnings).toEqual(['near-miss']);
    expect(app.check(['--out', 'C:\\a is "b"']).stderr).toBe('');
  });
});

test.each(['4000 ', ' ', '"4000"'])('the value %j of a variable gets a tip, or on Windows a warning', (PORT) => {
  const app = (type) => withFields({ port: option({ type, env: 'PORT' }) }, { host: { env: { PORT } } });
  expect(app(integer()).says('')).toContain('tip: the quotes or the blanks around it are part of the value');
  expect(app(String).check('').stderr).toBe('');
  onWindows();
  expect(app(String).check('')).toMatchObject({ ok: true, stderr: expect.stringContaining('set "NAME=value"') });
});

test('/? gets a tip, or a warning where it is taken for an operand', () => {
  const tip = "tip: for help, write '--help'";
  expect(withFields({}).says('/?')).toContain(tip);
  expect(withCommands().check('/?').stderr).toContain(tip);
  onWindows();
  const app = withFields({ file: positional({ type: String }), match: text() });
  expect(app.check('/?')).toMatchObject({ ok: true, stderr: expect.stringContaining(tip) });
  expect(app.check('--match /?').stderr).toBe('');
});

test('a wildcard that no shell has expanded gets a tip', () => {
  expect(withFields({ file: option({ type: path({ kind: 'file' }) }) }).says('--file *.none')).toContain('wildcard');
});

test('a path from the home directory has one kind of separator', () => {
  const app = withFields(
    { out: option({ type: path({ home: true }) }) },
    { host: { env: { HOME: 'C:\\Users\\zoe' } } },
  );
  expect(app.read('--out ~/a/b').out).toBe('C:\\Users\\zoe\\a\\b');
});

describe('what PowerShell does to a word', () => {
  const app = (more = {}) =>
    withFields({
      out: text({ short: 'o' }),
      ports: option({ type: list(integer()) }),
      tags: option({ type: list() }),
      ...more,
    });
  const files = { files: operands() };

  test.each([[['-oout', '.txt']], [['-oC:', '\\out']], [['--ports', '1 2']]])('%j is refused with a tip', (line) => {
    expect(app().says(line)).toContain('tip: in PowerShell');
  });

  test.each([[['-oout', '.txt']], [['-oC:', '\\out']], [['-o1', '.5']]])(
    '%j is accepted, on Windows with a warning',
    (line) => {
      expect(app(files).check(line).stderr).toBe('');
      onWindows();
      expect(app(files).check(line)).toMatchObject({ ok: true, warnings: ['near-miss'] });
    },
  );

  test.each([
    [['-o', 'out', '.txt']],
    [['--out=out', '.txt']],
    [['-oout', './a', '..']],
    [['--tags', 'New York']],
    [['-o8080', '.env']],
  ])('%j is as it was typed', (line) => {
    onWindows();
    expect(app(files).check(line).stderr).toBe('');
  });
});
