// No output shows a secret, whatever its type and wherever it came from. `secrets.slow.test.ts` covers the `argloom` command.
import * as argloom from 'argloom';
import { completion } from 'argloom/completion';
import { main } from 'argloom/main';
import { explainOption, report, reportable, reportOption } from 'argloom/report';
import { invoke } from 'argloom/testing';
import { restore, snapshot } from 'argloom/worker';
import fc from 'fast-check';
import { KINDS, kindName, LEAK, runs, secret } from './secret-kinds';

const { adjust, command, configure, define, flag, integer, option, SchemaError, UsageError } = argloom;

/** Each way for a secret to get its value. */
const ORIGINS = {
  line: ({ text }) => ({ words: [`--key=${text}`] }),
  variable: ({ text }) => ({ env: { KEY: text } }),
  file: ({ text }) => ({ supplied: [{ argument: 'key', text, file: 'app.json', key: 'key' }] }),
  default: ({ value }) => ({ spec: { default: value } }),
  computed: ({ value }) => ({ spec: { defaultFrom: () => value } }),
  implicit: ({ value }) => ({ spec: { implicitValue: value }, words: ['--key'] }),
  subset: ({ text }) => ({ preset: { subsets: [{ arg: 'key', value: text }] }, words: ['--preset'] }),
  adjusted: ({ value }) => ({ adjusted: { default: value } }),
  assigned: ({ value }) => ({ assigned: value }),
};

/** The places that may throw an error of the program's own. */
const PLACES = ['type', 'onParse', 'validate', 'action', 'command'];

/** Declares a program with one secret. At the place that `--fail` names, it throws an error that shows the secret. */
function declare({ kind, origin, hidden, overridden }, isSecret) {
  const { type, text, value, shown } = KINDS[kind];
  const given = (one) => ({ text: text(one), value: new Function('t', `return ${value}`)(text(one)) });
  const { spec, preset, adjusted, assigned, supplied = [], words = [], env } = ORIGINS[origin](given(hidden));
  const parts = new Function('v', `return ${shown}`)(given(hidden).value);
  const message = `saw ${parts.join(' and ')} in ${JSON.stringify(parts)}`;
  // Until a type has converted a text, or the program has made a value, neither the program nor argloom has it.
  const isLate = (place) => ['computed', 'assigned'].includes(origin) && ['type', 'onParse'].includes(place);
  const failAt = (place) => () => {
    if (assigned !== undefined && !isLate(place)) values.key = assigned;
    if (values.fail === place && !isLate(place)) throw new UsageError(message, { tip: message });
  };
  argloom.reset();
  const lowest = [{ argument: 'key', text: text(overridden), file: 'low.json', key: 'key' }];
  const isOverridden = ['line', 'variable', 'file', 'implicit', 'subset'].includes(origin);
  const layers = [supplied, isOverridden ? lowest : []].map((values) => ({ values: () => values }));
  configure({ name: 'app', plugins: [...layers, completion(), reportOption(), explainOption()] });
  const values = define({
    key: option({ type: new Function('a', `return ${type}`)(argloom), secret: isSecret, env: 'KEY', ...spec }),
    preset: flag(preset),
    fail: option({ type: String }),
    size: option({ type: integer() }),
    note: option({ type: String }),
    checked: option({
      type: failAt('type'),
      onParse: failAt('onParse'),
      validate: failAt('validate'),
      action: failAt('action'),
    }),
  });
  if (adjusted) adjust('key', adjusted);
  command({ name: '', run: failAt('command') });
  return { values, words, env, parts, message, texts: [text(hidden), ...(isOverridden ? [text(overridden)] : [])] };
}

function thrownBy(call) {
  try {
    return JSON.stringify(call()) ?? '';
  } catch (error) {
    return `${error.stack} ${error.tip}`;
  }
}

/** Restores a line in a registry whose type refuses what the first one took. */
function refusedInWorker(text, isSecret) {
  const refuse = (given) => {
    throw new Error(`cannot read ${JSON.stringify(given)}`);
  };
  const [first, second] = [String, refuse].map((type) => {
    const registry = argloom.createRegistry();
    registry.define({ key: option({ type, secret: isSecret }) }, { key: 'shared' });
    return registry;
  });
  first.parse([`--key=${text}`]);
  return restore(snapshot({ registry: first }), { registry: second });
}

/** All that the program prints or returns, by the name of the output. */
async function outputsOf(sample, isSecret) {
  const { values, words, env, parts, message, texts } = declare(sample, isSecret);
  async function printed(more, body = undefined) {
    const options = { env: { ...env, ARGLOOM_STACK: '1' }, main: () => main(body) };
    const { stdout, stderr, diagnostics } = await invoke([...words, ...more, '--checked=x'], options);
    return stdout + stderr + JSON.stringify(diagnostics);
  }
  async function returned(call) {
    let result = '';
    await printed([], () => {
      result = thrownBy(call);
    });
    return result;
  }
  const throwing = (error) => () => Promise.reject(error);
  // What the program works out itself is unknown on a line that is refused.
  const known = ['computed', 'assigned'].includes(sample.origin) ? [] : texts;
  const outputs = {
    diagnostics: await printed(known.map((text) => `--size=x${text}`)),
    failure: await printed([], throwing(new Error(message, { cause: { parts } }))),
    schemaError: await printed([], throwing(new SchemaError([message]))),
    report: await returned(() => {
      reportable('all', [values, parts, ...texts]);
      return report() + report({ format: 'json' });
    }),
    explain: await printed(['--explain', ...known.map((text) => `--note=${text}`)]),
    help: await printed(['--help']),
    schema: thrownBy(argloom.schema),
    toArgv: await returned(argloom.toArgv),
    completion: JSON.stringify(await invoke(['--completion=candidates', 'bash', ' =', 'app --key '], { env })),
    worker: thrownBy(() => refusedInWorker(texts[0], isSecret)),
  };
  for (const place of PLACES) outputs[place] = await printed([`--fail=${place}`]);
  return outputs;
}

const leaksIn = (outputs) => Object.entries(outputs).filter(([, text]) => LEAK.test(text as string));

afterEach(argloom.reset);

test('no output shows a secret of any type, from any origin', async () => {
  const origin = fc.constantFrom(...Object.keys(ORIGINS));
  const samples = fc.record({ kind: kindName, origin, hidden: secret, overridden: secret });
  const holds = async (sample) => expect(leaksIn(await outputsOf(sample, true))).toEqual([]);
  await fc.assert(fc.asyncProperty(samples, holds), runs(150));
});

test('the same outputs show the value of an argument that is no secret', async () => {
  const hidden = { word: 'JKQVWXZ' };
  const leaking = async (origin) =>
    leaksIn(await outputsOf({ kind: 'text', origin, hidden, overridden: hidden }, false)).map(([name]) => name);
  const ownOutputs = ['diagnostics', 'failure', 'schemaError', 'report', 'explain', 'toArgv', 'worker'];
  expect(await leaking('line')).toEqual([...ownOutputs, ...PLACES]);
  expect(await leaking('default')).toEqual(expect.arrayContaining(['help', 'schema']));
});

describe('a message stays readable', () => {
  async function says(spec, message, words = []) {
    define({ password: option({ type: String, secret: true, ...spec }) });
    const { stderr } = await invoke(words, { main: () => main(() => Promise.reject(new Error(message))) });
    return stderr.split('\n')[0];
  }

  test.each(['', 'a', 0])('beside the secret default %j', async (value) => {
    const message = 'a batch of 0 failed at 10';
    expect(await says({ type: value.constructor, default: value }, message)).toBe(`error: ${message}`);
  });

  test('where a short secret stands inside its words', async () => {
    expect(await says({}, 'bad pass: a', ['--password=a'])).toBe('error: bad pass: ***');
  });

  test("where it has another URL with a secret's scheme", async () => {
    const spec = { type: argloom.url(), default: new URL('https://me:pw@db.test') };
    expect(await says(spec, 'pw: see https://docs.example')).toBe('error: ***: see https://docs.example');
  });

  test("where a secret is an option's name", async () => {
    expect(await says({ default: 'password' }, '', ['--password'])).toMatch(/^error: '--password' /);
  });
});

test('a value that throws or holds itself leaves the rest of it masked, and no getter is called', () => {
  const getter = jest.fn();
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const odd = Object.assign(Object.create(null), { proxy, pass: 'hunter2\ud800', when: new Date(Number.NaN) });
  Object.defineProperty(Object.assign(odd, { odd, symbol: Symbol() }), 'lazy', { get: getter, enumerable: true });
  define({ key: option({ type: JSON.parse, secret: true, default: odd }) });
  expect(argloom.introspect().concealer()('is hunter2\ud800')).toBe('is ***');
  expect(getter).not.toHaveBeenCalled();
  expect(argloom.introspect().earlyReads()).toEqual([]);
});

test('a long secret that a message cuts short leaves neither of its ends', async () => {
  define({ key: option({ type: String, secret: true }), size: option({ type: integer() }) });
  const key = `JKQVWXZ${'0'.repeat(5000)}ZXWVQKJ`;
  const { stderr } = await invoke([`--key=${key}`, `--size=<${key}>`]);
  expect(stderr).toContain("invalid value '<***");
  expect(stderr).not.toMatch(LEAK);
});
