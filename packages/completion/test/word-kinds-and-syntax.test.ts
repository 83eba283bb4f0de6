import { choice, flag, option, positional } from 'argloom';
import { completion } from 'argloom/completion';
import { syntax } from 'argloom/syntax';
import { operands, program, text } from '../../core/test/harness';

function app(fields, commands = {}, plugins = []) {
  const made = program({ help: false, plugins: [completion(), ...plugins] });
  if (!commands.own) made.adjust('completion', { hidden: true });
  made.define(fields);
  for (const [name, { fields: own = {}, ...spec }] of Object.entries(commands)) {
    made.command({ name, ...spec });
    made.define(own, { command: name });
  }
  return made;
}

const offers = (made, ...lines) =>
  lines.map((line) =>
    made
      .check(['--completion=candidates', 'fish', ...line.split(' ')])
      .stdout.split('\n')
      .slice(2, -1)
      .map((offer) => offer.split('\t')[0])
      .join(' '),
  );
const of = (words, spec = {}) => option({ type: choice(words.split(' ')), ...spec });
const operand = (word, spec = {}) => positional({ type: choice([word]), ...spec });

test('a variadic option is offered further values, up to its maximum or an option', () => {
  const made = app({ tags: of('x y', { multiple: true, variadic: { max: 2 } }), q: flag(), file: operand('f') });
  expect(offers(made, '--tags x ', '--tags x --q', '--tags x y ', '--tags=x ')).toEqual(['x y', '--q', 'f', 'f']);
});

test('a negation is offered, and takes no value', () => {
  const made = app({ color: of('x', { negatable: true }), file: operand('f') });
  expect(offers(made, '--', '--no-color ', '--no-color=')).toEqual(['--color --no-color', 'f', '']);
});

test('no option is offered after the dashes or in a remainder', () => {
  const apart = app({ q: flag(), rev: operand('r'), paths: operand('p', { multiple: true, takes: 'after-dashes' }) });
  expect(offers(apart, '', '-- ', 'r -- p ', '-- -')).toEqual(['r', 'p', 'p', '']);
  const wrapper = app({ q: flag(), image: operand('i'), rest: operand('c', { multiple: true, takes: 'remainder' }) });
  expect(offers(wrapper, '-', 'i ', 'i -', 'i -- ')).toEqual(['--q', 'c', '', 'c']);
});

test("the default command's options and operands stand beside its siblings, until one of them chooses it", () => {
  const made = app({}, { dev: { default: true, fields: { port: of('1'), root: operand('r') } }, build: {} });
  expect(offers(made, '', '--', '--port ', '--port 1 ', 'build -')).toEqual(['build dev r', '--port', '1', 'r', '']);
});

test('a shadowed name means the option that holds it there', () => {
  const fields = { mode: of('g'), value: of('g', { short: 'v' }) };
  const own = { mode: of('own', { shadows: true }), view: of('own', { short: 'v', shadows: true }) };
  for (const spec of [{}, { default: true }]) {
    const made = app(fields, { a: { ...spec, fields: own } });
    expect(offers(made, '--mode=', 'a --mode=', 'a -vo', '-vg', 'a --view own -v')).toEqual([
      '--mode=g',
      '--mode=own',
      '-vown',
      '-vg',
      '',
    ]);
  }
});

test("a syntax plugin's spellings are completed", () => {
  const fields = { logLevel: of('x', { short: 'l' }), color: of('c', { implicitValue: true }), file: operand('f') };
  expect(offers(app(fields, {}, [syntax('yargs')]), '--color ', '--logLevel ', '--logLevel=', '-l=')).toEqual([
    'c',
    'x',
    '--logLevel=x',
    '-l=x',
  ]);
  expect(offers(app(fields, {}, [syntax('go')]), '-lo', '-log-level=', '-l=', '-lx')).toEqual([
    '-log-level',
    '-log-level=x',
    '-l=x',
    '',
  ]);
});

test('--completion is left to a remainder, a command that stops at an operand, and a command that has its own', () => {
  const made = app(
    {},
    {
      run: { fields: { image: operand('i'), rest: operands({ takes: 'remainder' }) } },
      exec: { stopAtOperand: true },
      own: { fields: { completion: text() } },
    },
  );
  for (const start of ['run i', 'exec x', 'own'])
    expect(made.check(`${start} --completion zsh`)).toMatchObject({ ok: true, stdout: '' });
  for (const start of ['run', 'exec']) expect(made.check(`${start} --completion zsh`).stdout).toContain('#compdef');
});

test("--completion is left to a lazy command's remainder", async () => {
  const made = app({});
  const load = async () => made.define({ rest: operands({ takes: 'remainder' }) }, { command: 'run' });
  made.command({ name: 'run', load, run() {} });
  expect((await made.go('run --completion zsh')).stdout).toContain('#compdef');
  expect(await made.go('run i --completion zsh')).toMatchObject({ ok: true, stdout: '' });
});

test('a group of several commands is offered under each, with its advanced arguments', () => {
  const made = app({}, { a: {}, b: {}, c: {} });
  made.define({ level: of('x y', { advanced: true }) }, { command: ['a', 'b'] });
  expect(offers(made, 'a --', 'b --level ', 'c --')).toEqual(['--level', 'x y', '']);
});
