import { choice, flag, integer, option, positional, UsageError } from 'argloom';
import { operands, program, text, withCommands, withFields } from './harness';

const fields = () => ({
  port: option({ type: integer(), env: 'PORT' }),
  json: flag(),
  mode: option({ type: choice(['fast', 'safe']) }),
});

describe('messages', () => {
  test('replace a text, and leave the others English', () => {
    const messages = { error: 'Fehler', unknownOption: ({ name }) => `${name}? Nie gehört.` };
    expect(withFields(fields(), { messages }).says('--prot')).toBe(
      "Fehler: '--prot'? Nie gehört.\n  tip: did you mean '--port'?",
    );
  });

  test('add up over calls of configure, even between stages', () => {
    const app = withFields({ n: text({ required: true }) }, { messages: { error: 'E', required: 'first' } });
    app.parse([]);
    app.configure({ messages: { required: 'second', error: undefined } });
    app.validate();
    expect(app.io.stderr).toMatch(/^E: second\n/);
  });

  test('from a function are asked for only when a parse needs a text, and may depend on a value', () => {
    const messages = jest.fn(() => (app.values.json ? { error: 'J' } : undefined));
    const app = withFields(fields(), { messages });
    app.check('--json');
    expect(messages).not.toHaveBeenCalled();
    expect(['--x --y --json', '--x'].map((line) => app.says(line).split(':')[0])).toEqual(['J', 'error']);
    expect(messages).toHaveBeenCalledTimes(2);
  });

  test('from a function see what was typed beside --help', () => {
    const messages = () => ({ usageHeading: `${app.values.json} ${app.values.mode}` });
    const app = withFields(fields(), { messages });
    app.parse(['--json', '--help', '--mode=safe']);
    expect(app.io.stdout).toMatch(/^true safe: app/);
  });

  test('that throw, or give no text, stay English', () => {
    const messages = { unknownOption: ({ nothing }) => nothing.length, didYouMean() {} };
    expect(withFields(fields(), { messages }).says('--prot')).toBe(withFields(fields()).says('--prot'));
  });

  test("get lists as arrays, and a user's text cut, escaped and masked", () => {
    const seen = [];
    const note = (parameters) => String(seen.push(parameters));
    const app = withFields(
      { ...fields(), key: text({ secret: true }) },
      { messages: { notChoice: note, invalidValue: note } },
    );
    app.check(['--key=hunter22', '--mode=\x1bhunter22']);
    expect(seen).toEqual([
      { choices: ["'fast'", "'safe'"] },
      { value: "'\\u001b***'", subject: "'--mode'", reason: '1' },
    ]);
  });
});

describe('a formatter', () => {
  function service(settings) {
    const formatter = (found, render) => (app.values.json ? `${JSON.stringify(found)}\n` : render(found));
    const app = withFields(fields(), { diagnostics: { formatter }, ...settings });
    return app;
  }
  const printed = (app, line) =>
    app
      .check(line)
      .stderr.trimEnd()
      .split('\n')
      .map((one) => JSON.parse(one));

  test('that renders changes nothing', () =>
    expect(service().check('--prot').stderr).toBe(withFields(fields()).check('--prot').stderr));

  test('gives all of standard error, by a flag of the refused line', () =>
    expect(printed(service(), '--prot --json --mode=fats')).toMatchObject([
      { code: 'unknown-option', suggestions: ['--port'], source: { kind: 'argv', index: 0 } },
      { code: 'bad-value', argument: 'mode', suggestions: ['fast'], choices: ['fast', 'safe'] },
    ]));

  test('sees that flag after an unknown command, and after an accepted line', () => {
    const app = service();
    app.command({ name: 'push', run() {} });
    app.check('push');
    expect(printed(app, 'psuh --json')).toMatchObject([{ code: 'unknown-command', suggestions: ['push'] }]);
  });

  test('sees that flag beside --help, and before a lazy command that cannot be loaded', async () => {
    const app = service();
    app.command({ name: 'push', load: () => Promise.reject(new Error('gone')) });
    await expect(app.go('--json push')).rejects.toThrow('gone');
    expect(app.values.json).toBe(true);
    expect(printed(app, 'psuh --json --help')).toMatchObject([{ code: 'unknown-command', severity: 'warning' }]);
  });

  test('is told the source of a variable', () =>
    expect(printed(service({ host: { env: { PORT: 'x' } } }), '--json')[0].source).toEqual({
      kind: 'env',
      variable: 'PORT',
    }));

  test("gets an action's refusal", async () => {
    const app = service();
    app.command({ name: '', run: () => Promise.reject(new UsageError('no', { tip: 'wait' })) });
    expect(JSON.parse((await app.go('--json')).stderr)).toEqual({
      code: 'invalid',
      severity: 'error',
      message: 'no',
      tip: 'wait',
    });
  });

  test("is given no secret's choices", () => {
    const app = service();
    app.define({ pin: option({ type: choice(['1234', '9876']), secret: true }) });
    expect(app.check('--json --pin=1235').stderr).not.toMatch(/123|987/);
  });
});

describe('styles', () => {
  const styles = { error: ['bold', 'magenta'], tip: 'cyan' };

  test("replace a role's look, only where colour is on", () => {
    const says = (color) => withFields(fields(), { styles, host: { color } }).says('--prot');
    expect(says(true)).toMatch(`\x1b[1m\x1b[35merror:\x1b[39m\x1b[22m unknown option '--prot'\n  \x1b[36mtip:\x1b[39m`);
    expect(says(false)).toBe(withFields(fields()).says('--prot'));
  });

  test.each([{ error: 'pink' }, { eror: 'red' }])('%j is refused', (wrong) =>
    expect(() => program({ styles: wrong })).toThrow(/configure\(\)/),
  );
});

describe('a tip', () => {
  test.each(['- [?]', '---\ntitle: x', '-1 apple', '-.txt'])("tells of '--' for the text %j", (word) => {
    expect(withFields({ text: positional({ type: String }) }).says([word])).toContain("put '--' before it");
    expect(withFields({}).says([word])).not.toContain("put '--'");
    expect(withFields({ text: operands({ takes: 'after-dashes' }) }).says([word])).not.toContain("put '--'");
  });

  test('takes a comma for a decimal point only where one number is wanted', () => {
    const says = (multiple, line, env) =>
      withFields({ n: option({ type: Number, multiple, env: 'N' }) }, { host: { env } }).says(line);
    expect(says(false, '--n=1,2', {})).toContain('write 1.2');
    expect(says(true, '--n=1,2', {})).toContain('give each value by itself');
    expect(says(true, '', { N: '1,2' })).toContain('a JSON array');
  });

  test('sends an option behind its command only if it has to go there', () => {
    const app = withCommands({ optionsBeforeCommand: true });
    app.define({ port: flag() }, { command: 'serve' });
    expect(app.check('--port').stderr).toContain("tip: it belongs to 'serve'\n");
  });
});

test('an option that only a variable can give is called by that', () => {
  const key = (env) =>
    withFields({ key: option({ type: integer(), long: false, env: 'API_KEY', required: true }) }, { host: { env } });
  expect(key({}).says('')).toBe("error: 'API_KEY' is required");
  expect(key({ API_KEY: 'x' }).says('')).toBe("error: invalid value 'x' for 'API_KEY': expected an integer");
});
