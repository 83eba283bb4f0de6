// Huge and malicious input, each in a process of its own whose heap is capped. Nothing here is timed: work that
// grew with the square of the input would outlast the process's generous timeout many times over.
import { node, project } from './project';

const PRELUDE = `import * as argloom from 'argloom'; import { argFiles, configFile, envFile } from 'argloom/config';
  import { report } from 'argloom/report'; import { writeFileSync as write } from 'node:fs';
  Object.assign(globalThis, argloom);
  const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));
  const declare = (count, make) => define(Object.fromEntries(many(count, (n) => ['o' + n, make(n, 'o' + (n + 1), n + 1 === count)])));
  const outcome = (words) => (parse(words) && validate() ? 'ok' : [...new Set(diagnostics().map(({ code }) => code))].join());
  const problem = () => { try { parse([]); } catch (error) { return error.name + ' ' + (error.message.length < 30000); } };
  const HUGE = 5_000_000;`;

const CASES = {
  'a chain of 20,000 subsets': [
    `const values = declare(20000, (n, next, isLast) => option({ type: String, subsets: isLast ? [] : [next] }));
    define({ all: flag({ subsets: [{ arg: 'o0', value: 'x' }] }) });
    return [outcome(['--all']), values.o19999, toArgv(), help().includes('--o19999'), outcome(many(20000, (n) => '--o' + n + '=y'))].join();`,
    'ok,x,--all,true,ok',
  ],
  'a chain of 20,000 subsets that each refuse the value': [
    `declare(20000, (n, next, isLast) => option({ type: n ? integer() : String, subsets: isLast ? [] : [next] })); return outcome(['--o0=x']) + diagnostics().length;`,
    'bad-value1',
  ],
  'a chain of 20,000 subsets with fixed values': [
    `declare(20000, (n, next, isLast) => option({ type: String, subsets: isLast ? [] : [next] }));
    define(Object.fromEntries(many(20000, (n) => ['p' + n, flag({ subsets: [{ arg: 'o' + n, value: 'x' }] })]))); return outcome(['--p0']);`,
    'ok',
  ],
  'subsets that branch and join 1,000 times': [
    `const values = declare(2000, (n) => flag({ count: true, subsets: n < 1998 ? ['o' + (n + 2 - (n % 2)), 'o' + (n + 3 - (n % 2))] : [] }));
    return outcome(['--o0']) + values.o1999;`,
    'ok1',
  ],
  'a chain of 20,000 order constraints': [
    `declare(20000, (n, next, isLast) => flag({ order: isLast ? {} : { help: { after: next }, action: { before: next } } })); return schema().order.help[0];`,
    'o19999',
  ],
  "a chain of 20,000 'parse' dependencies": [
    `declare(20000, (n, next, isLast) => flag({ dependsOn: isLast ? [] : [{ arg: next, when: 'parse' }] }));
    const words = many(20000, (n) => '--o' + n); return [outcome(words), outcome(words.reverse()), toArgv().length].join();`,
    'missing-dependency,ok,20000',
  ],
  'a cycle of 20,000 subsets': [
    `declare(20000, (n) => flag({ subsets: ['o' + ((n + 1) % 20000)] })); return problem();`,
    'SchemaError true',
  ],
  '20,000 cycles through one chain': [
    `declare(20000, (n, next, isLast) => flag({ subsets: [...(isLast ? [] : [next]), ...(n ? ['o0'] : [])] })); return problem();`,
    'SchemaError true',
  ],
  '20,000 unknown refs': [
    `declare(20000, (n) => flag({ dependsOn: ['x' + n] })); return problem();`,
    'SchemaError true',
  ],
  '20,000 required members of one set': [
    `declare(20000, () => flag({ required: true, exactlyOneOf: 't' })); return [outcome([]), outcome(many(20000, (n) => '--o' + n)), help().length > 1e6].join();`,
    'missing-required,conflict,true',
  ],
  '100,000 unknown options against 20,000 declared': [
    `declare(20000, () => flag()); configure({ abbreviations: true }); return outcome(many(100000, (n) => '--p' + n)) + diagnostics().length;`,
    'unknown-option100000',
  ],
  '100,000 ambiguous options against 20,000 declared': [
    `declare(20000, () => flag()); configure({ abbreviations: true }); return outcome(many(100000, () => '--o'));`,
    'ambiguous-option',
  ],
  '100,000 unknown options against 20,000 secrets': [
    `declare(20000, () => option({ type: String, secret: true })); return outcome([...many(100000, (n) => '--unknown' + n), ...many(20000, (n) => '--o' + n + '=secret' + n)]);`,
    'unknown-option',
  ],
  '100,000 bad values': [
    `define({ c: option({ type: choice(many(2000, (n) => 'c' + n)), multiple: true }), s: option({ type: JSON.parse, secret: true, multiple: true }) });
    return [outcome(many(100000, (n) => '--c=x' + n)), outcome(many(10000, (n) => '--s=x' + n))].join();`,
    'bad-value,bad-value',
  ],
  'a 5 MB value': [
    `const values = define({ s: option({ type: String }), l: option({ type: list(integer()) }) });
    return [outcome(['--s', 'x'.repeat(HUGE), '--l', '1,'.repeat(HUGE / 2) + 1]), values.s.length, values.l.length, report({ format: 'json' }).length > HUGE].join();`,
    'ok,5000000,2500001,true',
  ],
  '5 MB that almost fit each type': [
    `const types = [Number, integer(), bigInteger({ max: 1 }), Boolean, choice(['a']), pairs(Number), path({ kind: 'file' }), url(), date(), duration(), bytes()];
    declare(types.length, (n) => option({ type: types[n], secret: n % 2 === 0 }));
    const texts = ['1', '0', '1_', '1,', ' ', 'a:', '1s', "'"].map((unit) => unit.repeat(HUGE / unit.length) + ' !');
    return [...new Set(texts.flatMap((text) => types.map((_, n) => outcome(['--o' + n, text]))))].sort().join();`,
    'bad-value',
  ],
  '5 MB words of other kinds': [
    `define({ v: flag({ short: 'v', count: true }) }); command({ name: '', run() {} }); command({ name: 'a' });
    return ['-' + '1'.repeat(HUGE) + '!', '--' + 'v'.repeat(HUGE), '\\x1b'.repeat(HUGE), '-' + 'v'.repeat(HUGE), '-' + 'vz'.repeat(HUGE / 2)].map((word) => outcome([word])).join();`,
    'unknown-option,unknown-option,unknown-command,limit,unknown-option',
  ],
  '200,000 words for each way to take many, and more than the limit': [
    `const texts = (spec) => ({ type: String, multiple: true, ...spec }); const words = many(200000, () => 'x');
    const values = define({ at: option(texts({ variadic: { min: 2, max: 3 } })), all: option(texts({ variadic: true })) });
    const [a, b] = ['after-dashes', 'remainder'].map((takes) => (command({ name: takes }), define({ w: positional(texts({ takes })) }, { command: takes })));
    return [outcome(['remainder', '--all'].concat(words)), values.all.length, outcome(['remainder', '--all'].concat(...many(6, () => words))),
      outcome(['after-dashes', '--'].concat(words)), a.w.length, toArgv().length, outcome(['remainder'].concat(words)), b.w.length, toArgv().length,
      outcome(['remainder'].concat(many(50000, () => ['--at', 'x', 'y']).flat())), toArgv().length].join();`,
    'ok,200000,limit,ok,200000,200002,ok,200000,200001,ok,133335',
  ],
  '200,000 givings of a shadowed option': [
    `define({ x: option({ type: String, multiple: true }) }); command({ name: 'a' }); define({ x: flag({ shadows: true }) }, { command: 'a' });
    return outcome(many(200000, () => '--x=1').concat('a')) + toArgv().length;`,
    'ok200001',
  ],
  '100,000 near misses, and as many stray variables, against 20,000 declared': [
    `declare(20000, () => flag()); define({ files: positional({ type: String, multiple: true }) });
    const env = Object.fromEntries(many(100000, (n) => ['A_P' + n, '1'])); configure({ envPrefix: 'A', nearMisses: 'error', host: { env } });
    return [outcome(many(100000, (n) => '\\u2014o' + (n % 20000))), outcome(many(100000, (n) => (n % 2 ? 'false' : '--o1')))].join();`,
    'near-miss,near-miss',
  ],
  '200,000 operands of a default command with 2,000 siblings': [
    `many(2000, (n) => command({ name: 'command' + n, default: !n })); const values = define({ files: positional({ type: String, multiple: true }) }, { command: 'command0' });
    return outcome(many(200000, (n) => 'file' + n)) + values.files.length;`,
    'ok200000',
  ],
  '20,000 relations on values that all fail': [
    `declare(20000, (n, next, isLast) => option({ type: integer(), dependsOn: isLast ? [] : [{ arg: next, ifValue: '1', hasValue: '2' }] }));
    return outcome(many(20000, (n) => '--o' + n + '=1'));`,
    'missing-dependency',
  ],
  'a variadic option that needs a billion values': [
    `define({ at: option({ type: String, multiple: true, variadic: { min: 1e9 } }) }); return outcome(['--at', 'x']) + (help().length < 1000);`,
    'missing-valuetrue',
  ],
  'argument files that multiply': [
    `configure({ plugins: [argFiles()] }); define({ v: flag({ short: 'v', count: true }), files: positional({ type: String, multiple: true }) });
    many(9, (n) => write('f' + n, ('@f' + (n + 1) + ' ').repeat(10)));
    return ['x', '-v '.repeat(1000), 'x -v '.repeat(500), '--nope '.repeat(1000), '-vvvvvvvv '.repeat(1000), 'x'.repeat(1e6)].map((leaf) => (write('f9', leaf), outcome(['@f0']))).join();`,
    'limit,limit,limit,limit,limit,limit',
  ],
  'argument files just within the limits': [
    `configure({ plugins: [argFiles()] }); const values = define({ files: positional({ type: String, multiple: true }) });
    write('a', 'x\\n'.repeat(2e6)); return outcome(['@a']) + values.files.length;`,
    'ok2000000',
  ],
  'large files made to hurt': [
    `configure({ envPrefix: 'A', plugins: [argFiles(), envFile(), configFile({ paths: ['c.json'] })] }); define({ s: option({ type: String }), files: positional({ type: String, multiple: true }) });
    const fill = (unit, before = '', after = '') => before + unit.repeat(7.2e6 / unit.length) + after;
    const files = [['a', () => fill('"" ')], ['a', () => fill('""')], ['a', () => fill('\\\\" ', '"')], ['a', () => fill('\\r')], ['.env', () => fill(' ', 'export', 'x y')], ['.env', () => fill('\\n', 'A_S="', '"')],
      ['c.json', () => fill('1,', '{"s":[', '1]}')], ['c.json', () => '{' + many(2e5, (n) => '"k' + n + '":1') + '}'], ['c.json', () => fill('a.', '{"', '":1}')]];
    return files.map(([name, make]) => { for (const other of ['a', '.env', 'c.json']) write(other, other === name ? make() : ''); return outcome(['@a']); }).join();`,
    'limit,ok,bad-file,ok,ok,ok,limit,unknown-key,unknown-key',
  ],
  'names that every object has': [
    `configure({ envPrefix: 'A', plugins: [argFiles(), envFile(), configFile({ paths: ['c.json'] })] }); const values = define({ d: option({ type: pairs() }) });
    write('.env', '__proto__=x\\nconstructor=y'); write('a', '--__proto__.polluted=1 --constructor.prototype.polluted=1');
    write('c.json', '{"__proto__": {"polluted": 1}, "constructor": {"prototype": {"polluted": 1}}}');
    const first = outcome(['@a']); write('c.json', '{"d": {"__proto__": "x"}}');
    return [first, outcome([]), values.d.get('__proto__'), JSON.parse(report({ format: 'json' })).arguments[0].value.__proto__, {}.polluted].join();`,
    'unknown-key,unknown-option,ok,x,x,',
  ],
};

test.each(Object.entries(CASES))('%s', (_, [body, expected]) => {
  const main = `${PRELUDE}
    const result = (() => { ${body} })();
    console.log(result); process.exitCode = 0;`;
  const { status, stdout, stderr } = node(project({ 'main.js': main }), ['--max-old-space-size=300', 'main.js'], {
    timeout: 60_000,
  });
  expect([status, stdout]).toEqual([0, `${expected}\n`]);
  expect(stderr).toMatch(/^[ -~\n\u2014]*$/);
  expect(stderr.length).toBeLessThan(100_000);
});
