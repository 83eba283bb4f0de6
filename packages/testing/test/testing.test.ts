import {
  command,
  configure,
  createRegistry,
  define,
  flag,
  introspect,
  isSet,
  json,
  option,
  parse,
  reset,
  run,
  SchemaError,
  UsageError,
} from 'argloom';
import { report, reportable, reportOption } from 'argloom/report';
import { invoke, withValues } from 'argloom/testing';

afterEach(reset);

const declare = () => {
  configure({ name: 'app' });
  return define({
    port: option({ default: 80, env: 'PORT', action: (port) => console.log(`on ${port}`) }),
    boom: flag({ action: () => JSON.parse('') }),
    no: flag({ action: () => Promise.reject(new UsageError('no')) }),
  });
};

const processState = () => [console.log, process.stdout.write, process.stderr.write, process.exit, process.exitCode];

describe('invoke', () => {
  test('tells what a user would have seen', async () => {
    declare();
    expect(await invoke([], { env: { PORT: '81' } })).toEqual({
      ok: true,
      exitCode: 0,
      stdout: 'on 81\n',
      stderr: '',
      diagnostics: [],
    });
    expect(await invoke(['--no'])).toMatchObject({
      ok: false,
      exitCode: 2,
      stderr: expect.stringMatching(/^error: no\n/),
      diagnostics: [{ code: 'invalid' }],
    });
    expect(await invoke(['-h'])).toMatchObject({ ok: true, exitCode: 0, stdout: expect.stringMatching(/^Usage: app/) });
  });

  test('hides the real environment', async () => {
    const values = define({ path: option({ default: 'none', env: 'PATH' }) });
    expect((await invoke([], { main: () => parse() && console.log(values.path) })).stdout).toBe('none\n');
  });

  test("captures a main's output and exit", async () => {
    const main = () => {
      process.stdout.write(Buffer.from('é').subarray(0, 1));
      process.stdout.write(Buffer.from('é').subarray(1));
      console.error('%d', 1);
      process.exit(3);
    };
    expect(await invoke([], { main })).toMatchObject({ ok: false, exitCode: 3, stdout: 'é', stderr: '1\n' });
    expect((await invoke([], { main: () => Object.assign(process, { exitCode: 4 }) })).exitCode).toBe(4);
  });

  test.each(['--port=1', '--port=x', '--no', '--boom', '--help'])('leaves no state behind after %s', async (word) => {
    const values = declare();
    const out = jest.fn();
    configure({ host: { out } });
    parse(['--port=9']);
    const before = processState();
    await invoke([word], { main: () => run().finally(() => reportable('x', 1)) }).catch(() => {});
    expect([values, isSet('port'), report().includes('Values'), processState()]).toEqual([
      { port: 9, boom: false, no: false },
      true,
      false,
      before,
    ]);
    introspect().host.out('mine');
    expect(out.mock.calls).toEqual([['mine']]);
  });

  test("puts the report's records back for a private registry too", async () => {
    const registry = createRegistry();
    registry.parse([]);
    reportable('before', 1);
    await invoke([], { registry, main: () => reportable('during', 2) });
    expect(JSON.parse(report({ registry, format: 'json' })).values).toEqual([{ name: 'before', value: 1 }]);
  });

  test('a bug rejects, and the next call works', async () => {
    declare();
    await expect(invoke(['--boom'])).rejects.toThrow('JSON');
    expect((await invoke([])).ok).toBe(true);
  });

  test('overlapping and nested calls keep apart', async () => {
    const values = declare();
    const main = async () => {
      parse();
      await invoke(['--port=5']);
      console.log(values.port);
    };
    const results = await Promise.all([invoke(['--port=1'], { main }), invoke(['--port=2'], { main })]);
    expect(results.map(({ stdout }) => stdout)).toEqual(['1\n', '2\n']);
  });

  test("resets a lazy command's fields, and runs what was due at exit", async () => {
    const loaded = [];
    configure({ plugins: [reportOption()] });
    command({
      name: 'zip',
      load: async () => loaded.push(define({ level: option({ default: 1 }) }, { command: 'zip' })),
    });
    const listeners = process.listenerCount('exit');
    expect((await invoke(['zip', '--level=9', '--report'])).stderr).toContain('level  9');
    expect([loaded, process.listenerCount('exit')]).toEqual([[{ level: 1 }], listeners]);
  });

  test('works on a private registry', async () => {
    const registry = createRegistry();
    registry.define({ own: flag() });
    expect([(await invoke(['--own'], { registry })).ok, (await invoke(['--own'])).ok]).toEqual([true, false]);
  });
});

describe('withValues', () => {
  test('restores after a return and after a throw', () => {
    const values = declare();
    expect(withValues(values, { port: 1 }, () => values.port)).toBe(1);
    expect(() => withValues(values, { port: 2 }, () => JSON.parse(''))).toThrow('JSON');
    expect(values.port).toBe(80);
  });

  test('holds until a promise settles', async () => {
    const values = declare();
    const failing = withValues(values, { port: 1 }, async () => Promise.reject(await values.port));
    expect(values.port).toBe(1);
    await expect(failing).rejects.toBe(1);
    expect(values.port).toBe(80);
  });

  test('restores after overlapping calls, whichever ends first', async () => {
    const values = declare();
    const briefly = withValues(values, { port: 1 }, async () => {});
    const longer = withValues(values, { port: 2 }, () => briefly.then(() => values.port));
    expect([await longer, values.port]).toEqual([2, 80]);
  });

  test('refuses a field that does not exist', () =>
    expect(() => withValues(declare(), { prot: 1 }, () => {})).toThrow(SchemaError));
});

test('invoke loads what an option names, and puts the fields of that module back too', async () => {
  let own: { theme: string };
  const load = async () => {
    own = define({ theme: option({ default: 'light', action: (theme) => console.log(theme) }) });
  };
  configure({ name: 'app' });
  define({ plugin: option({ type: String, load }) });
  for (const theme of ['dark', 'dim'])
    expect(await invoke(['--plugin=a', `--theme=${theme}`])).toMatchObject({ stdout: `${theme}\n`, stderr: '' });
  expect(own.theme).toBe('light');
});

test('withValues replaces a json() value whole, and puts back the same object', () => {
  const options = define({ limits: option({ type: json(), default: { cpu: 1, disk: 2 } }) });
  parse([]);
  const { limits } = options;
  expect(withValues(options, { limits: { cpu: 4 } }, () => options.limits)).toEqual({ cpu: 4 });
  expect(options.limits).toBe(limits);
});
