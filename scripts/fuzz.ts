// Feeds mutated words, values and argument files to the parsers, and checks what must hold of any input.
import { deepStrictEqual, ok } from 'node:assert';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as argloom from 'argloom';
import { argFiles } from 'argloom/config';
import fc from 'fast-check';

const {
  bigInteger,
  bytes,
  choice,
  createRegistry,
  date,
  define,
  duration,
  flag,
  float,
  integer,
  list,
  option,
  pairs,
  positional,
  printable,
  url,
} = argloom;

const options = define({
  time: option({ type: duration(), default: 60_000, help: 'How long to fuzz each parser' }),
  seed: option({ type: integer(), default: Date.now() % 1e9, help: 'Repeats an earlier run' }),
});

/** Texts glued from the pieces that a parser cares about, with a few arbitrary code units among them. */
function glued(pieces: readonly string[], maxLength: number): fc.Arbitrary<string> {
  const codeUnit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
  const piece = fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...pieces) }, { weight: 1, arbitrary: codeUnit });
  return fc.array(piece, { maxLength }).map((parts) => parts.join(''));
}

/** Returns a reader of lines that checks each refusal, and gives the values of each line that is accepted. */
function reader<Fields extends Record<string, argloom.Field>>(fields: Fields, settings: argloom.Settings = {}) {
  const registry = createRegistry();
  const values = registry.define(fields);
  let printed = '';
  const print = (text: string) => {
    printed += text;
  };
  registry.configure({ ...settings, host: { env: {}, out: print, err: print, exit() {}, setExitCode() {} } });
  const read = (words: readonly string[]) => {
    printed = '';
    const isAccepted = registry.parse(words) && registry.validate();
    ok(isAccepted || printed, 'a refusal says why');
    ok(
      printed.split('\n').every((line) => printable(line) === line && line.length < 2000),
      'messages are short and printable',
    );
    return isAccepted ? { ...values } : undefined;
  };
  return { read, registry, values };
}

function words(): fc.IRawProperty<unknown> {
  const fields = {
    all: flag({ short: 'a', negatable: true }),
    verbose: flag({ short: 'v', count: true }),
    out: option({ short: 'o', type: String, multiple: true }),
    color: option({ short: 'c', type: String, implicitValue: 'on', lastWins: true }),
    first: positional({ type: String }),
    rest: positional({ type: String, multiple: true }),
  };
  const { read, registry } = reader(fields, { abbreviations: true, optionAsValue: 'allow' });
  const word = glued(
    ['-', '-', '--', '=', 'a', 'v', 'o', 'c', 'h', '5', '.', 'all', 'no-', 'out', 'color', ' ', '@', '__proto__'],
    4,
  );
  return fc.property(fc.array(word, { maxLength: 5 }), (line) => {
    const values = read(line);
    if (!values) return;
    const given = registry.occurrences();
    const isUsed = (text: string, at: number) =>
      text === '--' || given.some(({ index, text: value }) => index === at || (index === at - 1 && value === text));
    ok(line.every(isUsed), 'no word is lost');
    deepStrictEqual(read(registry.toArgv()), values);
  });
}

/** The ways to take several words or none, under a default command. */
function stretches(): fc.IRawProperty<unknown> {
  const texts = { type: String, multiple: true } as const;
  const readers = (['after-dashes', 'remainder'] as const).map((takes) => {
    const { read, registry } = reader({
      only: option({ ...texts, short: 'o', variadic: true, negatable: true }),
      at: option({ ...texts, variadic: { min: 2, max: 3 } }),
      port: option({ short: 'p', type: String, implicitValue: true, negatable: true, lastWins: true }),
      color: flag({ short: 'c', default: null }),
    });
    for (const name of ['serve', 'build']) registry.command({ name, default: name === 'serve', run() {} });
    const own = registry.define(
      {
        copy: flag({ short: 'c', shadows: true }),
        first: positional({ type: String }),
        rest: positional({ ...texts, takes }),
      },
      { command: 'serve' },
    );
    const readAll = (line: readonly string[]) => {
      const values = read(line);
      return values && { ...values, ...own, command: registry.selectedCommand() };
    };
    return { readAll, toArgv: registry.toArgv };
  });
  const whole = fc.constantFrom(
    '--only',
    '--no-only',
    '--at',
    '--port',
    '--no-color',
    '--',
    'serve',
    'build',
    'x',
    'y',
  );
  const word = fc.oneof(
    whole,
    whole,
    glued(['-', '--', '\u2014', '=', 'o', 'p', 'c', '5', 'no-', 'port', '@', 'false'], 3),
  );
  return fc.property(fc.nat(1), fc.array(word, { maxLength: 7 }), (which, line) => {
    const { readAll, toArgv } = readers[which] as (typeof readers)[number];
    const values = readAll(line);
    if (values) deepStrictEqual(readAll(toArgv()), values);
  });
}

function values(): fc.IRawProperty<unknown> {
  const numeric = [
    '0',
    '1',
    '9',
    '00',
    '999999999',
    '9007199254740991',
    '.',
    '-',
    '+',
    '_',
    'e',
    'x',
    '0x',
    '0b',
    '0o',
    'f',
    ',',
    ' ',
  ];
  const dates = [
    '2024',
    '0000',
    '-02',
    '-13',
    '-29',
    '-31',
    '2024-03-31',
    'T',
    ' ',
    '02:30',
    '24:00',
    ':60',
    ':59',
    '.5',
    '.0001',
    'Z',
    '+02',
    ':00',
    '-0130',
  ];
  const kinds: [argloom.Type, string[]][] = [
    [float(), numeric],
    [integer(), numeric],
    [integer({ radix: 36 }), numeric],
    [bigInteger(), numeric],
    [duration(), [...numeric, '0000001', 'ms', 's', 'm', 'h', 'd', 'w']],
    [bytes(), [...numeric, 'B', 'kB', 'KiB', 'mb', 'PiB']],
    [date(), dates],
    [url(), ['http:', 'a:', '//', '/', 'a.b', ':80', '?', '#', '%', '@', ' ', '\\']],
    [choice(['a', 'A', 'ß', 'İ', '']), ['a', 'A', 'ß', 'SS', 'İ', 'i̇']],
    [list(integer()), numeric],
    [list(String, { separator: '::' }), ['a', ':', '::', ',']],
    [pairs(float()), [...numeric, '=', '=', '__proto__']],
  ];
  const readers = kinds.map(([type]) => reader({ x: option({ type }) }));
  const cases = kinds.map(([, pieces], kind) => fc.tuple(fc.constant(kind), glued(pieces, 6)));
  return fc.property(fc.oneof(...cases), ([kind, text]) => {
    const { read, registry, values: fields } = readers[kind] as (typeof readers)[number];
    const { x } = read([`--x=${text}`]) ?? {};
    if (x === undefined) return;
    ok(!Number.isNaN(x instanceof Date ? x.getTime() : x), 'a value is never NaN');
    // As if the program had set it, so that it is spelled from the value and not from the text.
    read([]);
    Object.assign(fields, { x });
    deepStrictEqual(read(registry.toArgv()), { x });
  });
}

function files(folder: string): fc.IRawProperty<unknown> {
  const { read } = reader({ words: positional({ type: String, multiple: true }) }, { plugins: [argFiles()] });
  const file = join(folder, 'words');
  const wordsIn = (content: string | Buffer) => {
    writeFileSync(file, content);
    return read([`@${file}`])?.words;
  };
  const text = glued(['a', 'b', ' ', ' ', '\n', '"', "'", '\\', '#', '=', 'C:\\', 'é', '\t', '-'], 12);
  // A file's line ends and byte-order marks are normalised, and NUL and broken surrogates refused, even in quotes.
  const isQuotable = (word: string) => !/[\r\0\ufeff\p{Surrogate}]/u.test(word);
  const quoted = (word: string) => `'${word.replaceAll("'", `'"'"'`)}'`;
  return fc.property(
    text,
    fc.array(text, { maxLength: 3 }),
    fc.uint8Array({ maxLength: 8 }),
    (content, wanted, noise) => {
      wordsIn(Buffer.from(noise));
      if (isQuotable(content))
        deepStrictEqual(wordsIn(Buffer.from(`\ufeff${content.replaceAll('\n', '\r\n')}`, 'utf16le')), wordsIn(content));
      if (wanted.every(isQuotable)) deepStrictEqual(wordsIn(`-- ${wanted.map(quoted).join('\n')}`), wanted);
    },
  );
}

function fuzz(): void {
  const folder = mkdtempSync(join(tmpdir(), 'argloom-'));
  for (const [name, property] of Object.entries({
    words: words(),
    stretches: stretches(),
    values: values(),
    files: files(folder),
  })) {
    const result = fc.check(property, {
      seed: options.seed,
      numRuns: Number.MAX_SAFE_INTEGER,
      interruptAfterTimeLimit: options.time,
    }) as fc.RunDetails<unknown>;
    const found = result.failed
      ? `FAILED on ${fc.stringify(result.counterexample)}\n${result.errorInstance}`
      : 'nothing found';
    console.log(`${name}: ${result.numRuns} inputs with seed ${options.seed}, ${found}`);
    if (result.failed) process.exitCode = 1;
  }
  rmSync(folder, { recursive: true });
}

argloom.command({ name: '', run: fuzz });
void argloom.run();
