import { introspect, json, list, option, SchemaError } from 'argloom';
import { z } from 'zod';
import { problemsOf, withFields } from './harness';

const supplying = (...values) => ({
  plugins: [{ values: () => values.map((one) => ({ file: 'app.js', key: one.argument, ...one })) }],
});

describe('json()', () => {
  const app = () => withFields({ rules: option({ type: json() }) });

  test.each([
    '{"a":[1,{"b":null}],"c":{"a":"x\\":"}}',
    '[]',
    '"text"',
    'null',
    'false',
    '1.5e3',
    '9007199254740992',
    '0.0',
    '{"":{"":1}}',
  ])('%s is read, and toArgv writes it back', (written) => {
    const program = app();
    expect(program.read([`--rules=${written}`]).rules).toEqual(JSON.parse(written));
    expect(program.toArgv()).toEqual([`--rules=${written}`]);
  });

  test.each([
    ['{a:1}', 'expected JSON'],
    ['', 'expected JSON'],
    ['{"id":9007199254740993}', 'the number 9007199254740993 would be rounded'],
    ['[-9007199254740993.0]', 'would be rounded'],
    ['1e400', 'would be rounded'],
    ['1e-400', 'would be rounded'],
    ['[{"a":1,"\\u0061":2}]', 'a key is given twice'],
  ])('%s is refused', (written, reason) => {
    expect(app().says([`--rules=${written}`])).toContain(reason);
  });

  test('digits in a text are no number, and __proto__ is a key like any other', () => {
    const { rules } = app().read(['--rules={"__proto__":{"id":"9007199254740993"}}']);
    expect(Object.entries(rules)).toEqual([['__proto__', { id: '9007199254740993' }]]);
  });

  test('a schema checks the value, and a refusal names the path inside it', () => {
    const links = option({ type: json(z.array(z.object({ port: z.number().default(80) }))), default: [] });
    const program = withFields({ links }, { envPrefix: 'APP', host: { env: { APP_LINKS: '[{}]' } } });
    expect(program.read('').links).toEqual([{ port: 80 }]);
    expect(program.says(['--links=[{},{"port":"x"}]'])).toContain(': 1.port: ');
    expect(program.schema().arguments[0].type).toEqual({ name: 'json', isChecked: true });
  });

  test('a value that was changed in place is written as it is now, unless JSON cannot hold it', () => {
    const program = app();
    program.read(['--rules={"a":1}']).rules.b = [2];
    expect(program.toArgv()).toEqual(['--rules={"a":1,"b":[2]}']);
    program.values.rules.c = new Set();
    expect(() => program.toArgv()).toThrow('no command line can give');
  });

  test('what a plugin gives as data is taken as it is, and no line can give it', () => {
    const data = { match: /x/, self: undefined };
    data.self = data;
    const program = withFields(
      { rules: option({ type: json() }) },
      supplying({ argument: 'rules', text: '{...}', data }),
    );
    expect(program.read('').rules).toBe(data);
    expect(introspect(program).values()[0].text).toBe('{...}');
    expect(() => program.toArgv()).toThrow('no command line can give');
  });

  test('the texts inside a secret value are masked', () => {
    const program = withFields({
      login: option({ type: json(), secret: true, validate: ({ key }) => `${key} has expired` }),
    });
    expect(program.says(['--login={"key":"hunter2-long"}'])).not.toContain('hunter2');
  });

  test('it has to be called, and takes only a Standard Schema', () => {
    expect(() => json(String)).toThrow(SchemaError);
    expect(() => withFields({ rules: option({ type: json }) }).check('--rules 1')).toThrow('must be called');
  });
});

describe('a variadic list', () => {
  const urls = (spec = {}) => withFields({ urls: option({ type: list(), variadic: true, ...spec }) });

  test('its words and repeats give one flat list', () => {
    const app = urls();
    const values = app.read('--urls a,b c --urls d');
    expect(values.urls).toEqual(['a', 'b', 'c', 'd']);
    expect(urls().read(app.toArgv())).toEqual(values);
  });

  test('with a min of 0, its name alone replaces the default by an empty list', () => {
    const spec = { variadic: { min: 0 }, default: ['a'] };
    const app = urls(spec);
    expect(app.read('--urls').urls).toEqual([]);
    expect(urls(spec).read(app.toArgv()).urls).toEqual([]);
  });

  test('toArgv keeps whole occurrences, also of a changed value', () => {
    const spec = { variadic: { min: 2, max: 2 } };
    const app = urls(spec);
    app.read('--urls a,b c');
    expect(urls(spec).read(app.toArgv()).urls).toEqual(['a', 'b', 'c']);
    app.values.urls.push('d');
    expect(urls(spec).read(app.toArgv()).urls).toEqual(['a', 'b', 'c', 'd']);
  });

  test('lastWins would keep only the last word, so it is refused', () => {
    expect(problemsOf(urls({ lastWins: true }))).toEqual([expect.stringContaining("without 'lastWins'")]);
  });
});

test("a plugin's values with another layer number are a layer of their own", () => {
  const fields = { port: option({ type: String }), socket: option({ type: String, conflictsWith: ['port'] }) };
  const app = withFields(
    fields,
    supplying({ argument: 'port', text: '1', layer: 1 }, { argument: 'socket', text: 's' }),
  );
  expect(app.read('')).toEqual({ port: undefined, socket: 's' });
});
