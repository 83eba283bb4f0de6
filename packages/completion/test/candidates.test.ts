import { choice, flag, json, list, option, path, positional } from 'argloom';
import { completion } from 'argloom/completion';
import { inFolder } from '../../config/test/saved';
import { program, text } from '../../core/test/harness';

const callback = jest.fn();
afterEach(() => expect(callback).not.toHaveBeenCalled());

function app(settings = {}) {
  const made = program({ help: false, plugins: [completion()], ...settings });
  const watched = { onParse: callback, validate: callback, action: callback };
  made.adjust('completion', { hidden: true });
  made.define({ quiet: flag({ short: 'q', ...watched }), spy: flag({ hidden: true }) });
  made.command({ name: 'push', aliases: ['up'] });
  made.command({ name: 'debug', hidden: true });
  made.command({
    name: 'zip',
    load: async () => made.define({ level: text({ complete: async (prefix) => [`${prefix}9`] }) }, { command: 'zip' }),
  });
  made.define(
    {
      color: option({ short: 'c', type: choice(['auto', 'always', 'never']), ...watched }),
      tags: option({ type: list(choice(['x', 'y'])) }),
      fancy: flag({ subsets: ['loud'] }),
      loud: flag({ conflictsWith: ['quiet'] }),
      json: flag({ atMostOneOf: 'format' }),
      yaml: flag({ atMostOneOf: 'format' }),
      dir: option({ type: path({ kind: 'directory' }) }),
      remote: positional({ type: String, complete: () => ['origin', 'other', 'bad\nline'] }),
      files: positional({ type: path(), multiple: true }),
    },
    { command: 'push' },
  );
  return made;
}

async function candidates(line, made = app()) {
  const { stdout, exited } = await made.go(['--completion=candidates', 'fish', ...line.split(' ')]);
  expect(exited).toBe(0);
  return stdout
    .split('\n')
    .slice(2, -1)
    .map((reply) => reply.split('\t')[0])
    .join(' ');
}

test.each([
  ['', 'push zip'],
  ['u', 'up'],
  ['-', '--quiet'],
  ['-q -', ''],
  ['nope ', ''],
  ['push -', '--color --tags --fancy --loud --json --yaml --dir --quiet'],
  ['-q push --color auto --tags x --json -', '--tags --dir'],
  ['push --fancy --', '--color --tags --loud --json --yaml --dir'],
  ['push --color ', 'auto always never'],
  ['push --color=a', '--color=auto --color=always'],
  ['push -cn', '-cnever'],
  ['push -qc n', 'never'],
  ['push --tags=x,', '--tags=x,x --tags=x,y'],
  ['push ', 'origin other'],
  ['push origin ', 'a.txt sub/'],
  ['push origin .h', '.hidden'],
  ['push origin sub/', 'sub/b.txt'],
  ['push origin none/', ''],
  ['push --dir ', 'sub/'],
  ['push -- -', ''],
  ['zip --l', '--level'],
  ['zip --level 1', '19'],
])('%j offers %j', async (line, expected) => {
  inFolder({ 'a.txt': '', '.hidden': '', 'sub/b.txt': '' });
  expect(await candidates(line)).toBe(expected);
});

test('help completes to commands', async () => expect(await candidates('help p', app({ help: {} }))).toBe('push'));

test('nothing is offered for the words that a wrapper hands on', async () => {
  const wrapper = program({ stopAtOperand: true, plugins: [completion()] });
  expect([await candidates('--h', wrapper), await candidates('node --h', wrapper)]).toEqual(['--help', '']);
});

test('a synchronous parse has answered when it returns', () => {
  expect(app().check('--completion=candidates fish pu')).toMatchObject({
    ok: false,
    stdout: expect.stringContaining('push'),
  });
});

test('--completion wins over a missing command, but not as a value', () => {
  expect(app().check('--completion zsh')).toMatchObject({
    exited: 0,
    stderr: '',
    stdout: expect.stringContaining('#compdef app'),
  });
  expect(app().check('--quiet --completion=fish').stdout).toContain('complete -c ');
  expect(app().check('push --dir --completion bash').stdout).toBe('');
  expect(app().check('push --completion=tcsh').errors).toEqual(['bad-value']);
});

test('operands follow the relations and the places too', async () => {
  const made = program({ help: false, plugins: [completion()] });
  const one = (word, spec = {}) => positional({ type: choice([word]), ...spec });
  made.adjust('completion', { hidden: true });
  made.define({
    stdin: flag({ conflictsWith: ['first', { arg: 'never', when: 'always' }] }),
    never: flag(),
    first: one('one'),
    many: one('more', { multiple: true }),
    last: one('end'),
  });
  const offers = [];
  for (const line of ['', '-', '--stdin o', 'one ', 'one more ']) offers.push(await candidates(line, made));
  expect(offers).toEqual(['one', '--stdin', '', 'more', 'more end']);
});

test("a description loses its author's colours, and other codes are escaped", async () => {
  const made = app();
  made.define({ paint: flag({ help: '\x1b[34mBlue\x1b[39m\x1b[2J' }) });
  expect((await made.go(['--completion=candidates', 'fish', '--pa'])).stdout).toContain('--paint\tBlue\\u001b[2J\n');
});

test("--completion is answered after a lazy command's operand, unless that has started a remainder", async () => {
  for (const takes of [undefined, 'remainder']) {
    const app = program({ plugins: [completion()] });
    const load = async () =>
      app.define({ words: positional({ type: String, multiple: true, takes }) }, { command: 'go' });
    app.command({ name: 'go', load });
    const { stdout, exited } = await app.go('go there --completion bash');
    expect([stdout.includes('complete -F'), exited]).toEqual(takes ? [false, undefined] : [true, 0]);
  }
});

describe('with former names, json() and load', () => {
  function renamed() {
    const made = program({ help: false, plugins: [completion()] });
    made.adjust('completion', { hidden: true });
    made.define({ hue: option({ type: choice(['red']), formerly: ['color'] }), plugin: text({ load: callback }) });
    made.define({ rateLimits: option({ type: json() }) }, { prefix: 'rest.', case: 'camel' });
    return made;
  }
  const offered = (line) => candidates(line, renamed());

  test('a former name is not offered, but its value is, and it uses its option up', async () => {
    expect(await offered('--')).toBe('--hue --plugin --rest.rateLimits');
    expect([await offered('--color '), await offered('--color=')]).toEqual(['red', expect.stringMatching(/red$/)]);
    expect(await offered('--color red --')).not.toContain('--hue');
  });

  test('nothing is offered for JSON, not even files', async () => {
    const reply = async (type) => {
      const made = program({ plugins: [completion()] });
      made.define({ limits: option({ type }) });
      return (await made.go(['--completion=candidates', 'fish', '--limits', ''])).stdout;
    };
    inFolder({ 'limits.json': '{}' });
    expect(await reply(path())).toContain('limits.json');
    expect(await reply(json())).not.toContain('limits.json');
  });

  test('no module is loaded', async () => {
    expect(await offered('--plugin a --h')).toBe('--hue');
  });
});
