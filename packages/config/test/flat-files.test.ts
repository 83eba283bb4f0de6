import { writeFileSync } from 'node:fs';
import { flag, integer, json, option, pairs, positional } from 'argloom';
import { text } from '../../core/test/harness';
import { QUIET, withFile } from './keyed';

function node(content, settings = { flat: true }) {
  const app = withFile(content, { commands: ['beacon', 'dev', 'validator', 'validator import', 'gc'], ...settings });
  const command = ['beacon', 'dev'];
  return {
    ...app,
    shared: app.define({ fee: text(), rest: flag() }, { command }),
    rest: app.define({ port: option({ type: integer() }) }, { prefix: 'rest.', command }),
    own: app.define(
      { fee: text({ aliases: ['payee'] }), graffiti: text(), debug: flag({ hidden: true }), dev: flag() },
      { command: 'validator' },
    ),
    keys: app.define({ port: option({ type: integer() }) }, { prefix: 'keys.', command: 'validator' }),
    imported: app.define({ folder: positional({ type: String }), force: flag() }, { command: 'validator import' }),
  };
}

describe('in a flat file', () => {
  test("a key gives the chosen command's own option, also where other commands share one of that name", () => {
    const app = node({ fee: '0xab', graffiti: 'hi', debug: true });
    expect([app.check('beacon'), app.shared.fee, app.own.fee]).toMatchObject([QUIET, '0xab', undefined]);
    for (const line of ['validator', 'validator import'])
      expect([app.check(line), app.own]).toMatchObject([QUIET, { fee: '0xab', graffiti: 'hi', debug: true }]);
    expect(app.sourceOf('graffiti')).toEqual({ kind: 'config', file: 'app.json', key: 'graffiti', line: 1 });
  });

  test('a nearer section wins, and null there is not given', () => {
    const app = node({
      validator: { force: true, fee: 'near', graffiti: null },
      force: false,
      fee: 'a',
      graffiti: 'b',
    });
    app.check('validator import');
    expect([app.imported.force, app.own.fee, app.own.graffiti]).toEqual([true, 'near', 'b']);
  });

  test("other commands' keys are unused, whatever they hold, and a key that none has is unknown", () => {
    const app = node({ graffiti: { a: [] }, 'keys.port': 'x', rest: { port: [] } });
    expect([app.check('gc'), app.check('validator').errors]).toMatchObject([QUIET, ['bad-value', 'bad-value']]);
    expect(node({ grafiti: 1 }).check('gc').stderr).toContain("unknown key 'grafiti'\n  tip: did you mean 'graffiti'?");
    expect(node({ debgu: 1 }).check('validator').stderr).not.toContain('tip');
    expect(node({ beacon: { graffiti: 1 } }).check('gc').stderr).toContain("it belongs under 'validator'");
  });

  test.each([[{ keys: { port: 1 } }], [{ 'keys.port': 1 }], [{ validator: { keys: { port: 1 } } }], [{ keysPort: 1 }]])(
    'a dotted name is given by %j',
    (content) => {
      const app = node(content);
      expect([app.check('validator'), app.keys.port]).toMatchObject([QUIET, 1]);
    },
  );

  test("a key that is also a command's name or a prefix opens it with a table, and is the flag otherwise", () => {
    const flags = node({ dev: true, rest: true, 'rest.port': 1 });
    expect([flags.check('validator'), flags.own.dev]).toMatchObject([QUIET, true]);
    expect([flags.check('dev'), flags.shared.rest, flags.rest.port]).toMatchObject([QUIET, true, 1]);
    const tables = node({ dev: { rest: { port: 2 } } });
    expect([tables.check('validator'), tables.own.dev]).toMatchObject([QUIET, false]);
    expect([tables.check('dev'), tables.rest.port]).toMatchObject([QUIET, 2]);
  });

  test("a table is the chosen command's value where only other commands have that prefix", () => {
    const app = node({ rest: { port: 1 } });
    const own = app.define({ rest: option({ type: json() }) }, { command: 'gc' });
    expect([app.check('gc'), own.rest]).toMatchObject([QUIET, { port: 1 }]);
    expect([app.check('dev'), app.rest.port]).toMatchObject([QUIET, 1]);
  });

  test("a table is the chosen command's prefix where only other commands have such pairs", () => {
    const app = node({ keys: { port: 1 } });
    const others = app.define({ keys: option({ type: pairs() }) }, { command: ['beacon', 'dev'] });
    expect([app.check('validator'), app.keys.port]).toMatchObject([QUIET, 1]);
    expect([app.check('dev').ok, others.keys]).toEqual([true, new Map([['port', '1']])]);
  });

  test('a positional is given only in its section', () => {
    expect(node({ folder: 'a' }).check('validator import').stderr).toContain("it belongs under 'validator import'");
    const app = node({ 'validator.import.folder': 'a' });
    expect([app.check('validator import'), app.imported.folder]).toMatchObject([QUIET, 'a']);
  });

  test('the default command takes its keys unnamed', () => {
    const app = withFile({ port: 1 }, { flat: true });
    app.command({ name: 'serve', default: true, run() {} });
    const serve = app.define({ port: text() }, { command: 'serve' });
    expect([app.check(''), serve.port]).toMatchObject([QUIET, '1']);
  });

  test('a shadowed global keeps the top level, and is refused until the section has the key too', () => {
    const run = (content) => {
      const app = withFile(content, { flat: true, commands: ['a'] });
      const [outer, inner] = [
        app.define({ out: text() }),
        app.define({ out: text({ shadows: true }) }, { command: 'a' }),
      ];
      return [app.check('a').errors, outer.out, inner.out];
    };
    expect(run({ out: 'x' })[0]).toEqual(['near-miss']);
    expect(run({ out: 'x', a: { out: null } })).toEqual([[], 'x', undefined]);
  });

  test("of two commands on the way that have the name, the innermost's is given", () => {
    const app = node({ graffiti: 'x' });
    const inner = app.define({ graffiti: text({ shadows: true }) }, { command: 'validator import' });
    expect([app.check('validator import'), inner.graffiti, app.own.graffiti]).toMatchObject([QUIET, 'x', undefined]);
  });

  test("an option that is spelled as a key in another command's section is refused", () => {
    const app = node({ 'validator.graffiti': 'x' });
    app.define({ graffiti: text() }, { prefix: 'validator.', command: 'gc' });
    expect(app.check('gc').stderr).toContain("does not give '--validator.graffiti' of 'gc'");
  });

  test('a key that only a lazy command may know is unknown until that is chosen', async () => {
    const app = node({ level: 9 });
    let zip = {};
    const load = async () => {
      zip = app.define({ level: text() }, { command: 'zip' });
      return { run() {} };
    };
    app.command({ name: 'zip', load });
    expect(app.check('gc')).toMatchObject({
      errors: ['unknown-key'],
      stderr: expect.stringMatching(/tip: if it is for 'zip', .* put it in that command's section/),
    });
    expect([await app.go('zip'), zip.level]).toMatchObject([QUIET, '9']);
  });
});

describe('without flat', () => {
  test("a shared group's key is refused under a command that has another option of that name", () => {
    const app = node({ fee: '0xab' }, {});
    expect(app.check('validator').errors).toEqual(['near-miss']);
    expect(app.io.stderr).toContain(
      "app.json:1: the key 'fee' is for other commands, and does not give '--fee' of 'validator'\n  tip: to give it, write 'fee' in the section 'validator'; to leave it unset, write that key with null, or move this one",
    );
    expect([app.check('beacon'), app.check('gc')]).toMatchObject([QUIET, QUIET]);
  });

  test.each([
    ['warn', ['near-miss']],
    ['allow', []],
  ])('nearMisses: %s lets such a key pass', (nearMisses, warnings) => {
    const app = node({ fee: '0xab' }, {});
    app.configure({ nearMisses });
    expect([app.check('validator'), app.own.fee]).toMatchObject([{ ok: true, warnings }, undefined]);
  });

  test('a file that extends it can settle such a key', () => {
    const app = node({ extends: './base.json', validator: { fee: null } }, { extends: true });
    writeFileSync('base.json', '{"fee": "0xab"}');
    expect([app.check('validator'), app.own.fee]).toMatchObject([QUIET, undefined]);
  });

  test("such a key passes once the command's section gives its own", () =>
    expect(node({ fee: 'a', validator: { payee: 'b' } }, {}).check('validator')).toMatchObject(QUIET));

  test("a command's own key is unknown at the top level", () =>
    expect(node({ payee: 'a' }, {}).check('validator').stderr).toContain("it belongs under 'validator'"));
});

describe('unknownKeys', () => {
  const content =
    'grafiti: hunter2\nnested: {token:hunter2, token hunter2}\ngc: {token:hunter2, token hunter2}\nfee: a';

  test.each([
    ['error', 4, 0],
    ['warn', 0, 4],
    ['allow', 0, 0],
  ])('%s gives %d errors and %d warnings, and shows no value', (unknownKeys, errors, warnings) => {
    const app = node(content, { file: 'app.yaml', unknownKeys });
    app.define({ token: text({ secret: true }) });
    const unknown = (count) => Array(count).fill('unknown-key');
    expect(app.check('beacon')).toMatchObject({ errors: unknown(errors), warnings: unknown(warnings) });
    expect(app.io.stderr).not.toContain('hunter');
  });

  test("allow still refuses a bad value or section, but not a key that is only a name's first word", () => {
    const errorsOf = (file) => {
      const app = node(file, { flat: true, unknownKeys: 'allow' });
      app.define({ maxPeers: text() });
      return app.check('dev').errors.join();
    };
    expect([{ 'rest.port': 'x' }, { gc: 1 }, { keys: 1 }, { max: 1 }].map(errorsOf)).toEqual([
      ...Array(3).fill('bad-value'),
      '',
    ]);
  });
});
