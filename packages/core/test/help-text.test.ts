import { stripVTControlCharacters } from 'node:util';
import { flag } from 'argloom';
import fc from 'fast-check';
import { program, text, withFields } from './harness';

const blue = (words) => `\x1b[34m${words}\x1b[39m`;
const link = (url, words) => `\x1b]8;;${url}\x07${words}\x1b]8;;\x07`;
const rows = (footer, columns, color = false) =>
  program({ help: false, footer, host: { columns, color } }).help().split('\n\n')[1].split('\n').slice(0, -1);

describe('wrapping', () => {
  test.each([
    `https://example.com/${'long-path/'.repeat(9)}?a=b`,
    'C:\\Users\\kim\\AppData\\Roaming\\app',
    '--a-very-long-option-name',
    'https://ja.wikipedia.org/wiki/東京都の区市町村',
    'https://example.com/?q=東京都の区市町村',
    '~/文档/配置文件/默认设置',
    '文档资料/配置文件/默认.json',
    '--出力先のフォルダー',
    '/home/józef/zażółć/gęślą',
  ])('%s overflows whole', (name) => expect(rows(`see ${name} now`, 12)).toEqual(['see', name, 'now']));

  test('text without spaces breaks around a URL, and not before its punctuation', () => {
    expect(rows('详情请访问https://example.com/a_b了解更多信息。谢谢', 12)).toEqual([
      '详情请访问',
      'https://example.com/a_b',
      '了解更多信',
      '息。谢谢',
    ]);
    expect(rows('有効/無効を切り替えます', 12)).toEqual(['有効/無効を', '切り替えます']);
    expect(rows('ภาษาไทย'.repeat(3), 12)).toHaveLength(2);
  });

  test('further rows keep the indent, and hang under a bullet', () => {
    expect(rows('  one two three\n- one two three\n 10. one two three\n- https://example.com', 12)).toEqual([
      ...['  one two', '  three', '- one two', '  three', ' 10. one two', '     three', '- https://example.com'],
    ]);
  });

  test("the first of an entry's lines keeps its indent", () => {
    expect(withFields({ a: flag({ help: '\n  - x\n  - y\n' }) }, { help: false }).help()).toContain(
      '  --a     - x\n          - y\n',
    );
  });

  test('a very narrow terminal gives its margins to the text', () => {
    const fields = { dryRunEverything: flag({ help: 'Only say what is done' }) };
    expect(withFields(fields, { help: false, host: { columns: 12 } }).help()).toBe(
      'Usage:\n app\n [ARGUMENTS]\n\nOptional\narguments:\n --dry-run-everything\n   Only say\n   what is\n   done\n',
    );
  });

  test('ASCII help does not start Intl', () => {
    jest.isolateModules(() => {
      const segmenter = jest.spyOn(Intl, 'Segmenter');
      const { program: fresh } = require('./harness');
      fresh({ footer: blue('word '.repeat(9) + 'x'.repeat(40)), host: { columns: 20, color: true } }).help();
      expect(segmenter).not.toHaveBeenCalled();
      segmenter.mockRestore();
    });
  });
});

describe("an author's colours", () => {
  function app(paint, color) {
    const made = program({
      description: paint('About'),
      footer: paint('Bye'),
      examples: [paint('app -x')],
      version: paint('1.0'),
      help: { usage: paint('app [x]'), headings: { usage: paint('Call') } },
      host: { color },
    });
    made.command({ name: 'go', help: paint('Go') });
    const spec = { help: paint('Where'), deprecated: paint('use --b'), valueName: paint('DIR') };
    made.define({ a: text(spec) }, { title: paint('Group') });
    return made;
  }

  test.each(['--help', '--help=where', '--help=34m', '--version', 'go --a x', 'go --a'])(
    'leave no trace in %j when colour is off',
    (line) => expect(app(blue, false).check(line)).toEqual(app(String, false).check(line)),
  );

  test('are passed when colour is on, and take no room', () => {
    const page = app(blue, true).help();
    for (const words of ['About', 'Bye', 'app -x', 'app [x]', 'Call', 'Go', 'Where', 'use\x20--b', 'Group'])
      expect(page).toContain(blue(words));
    expect(stripVTControlCharacters(page)).toBe(app(String, false).help());
  });

  test('are closed at the end of each row, and opened again after the margin', () => {
    expect(rows('- \x1b[41mone two three\nfour\x1b[m five', 10, true)).toEqual([
      '- \x1b[41mone two\x1b[0m',
      '  \x1b[41mthree\x1b[0m',
      '\x1b[41mfour\x1b[m five',
    ]);
    expect(rows(`${link('https://x.example', 'one two three')} x`, 10, true)).toEqual([
      '\x1b]8;;https://x.example\x07one two\x1b]8;;\x1b\\',
      `${link('https://x.example', 'three')} x`,
    ]);
    expect(rows(link('https://x.example', 'one'), 10)).toEqual(['one']);
  });

  test('that are left open end before the notes', () => {
    const fields = { a: text({ help: '\x1b[31mRed', default: 'x' }) };
    expect(withFields(fields, { host: { color: true } }).help()).toContain('\x1b[31mRed\x1b[0m [default: x]\n');
  });

  test("do not let through other codes, a value's or the user's", () => {
    const fields = { a: text({ help: '\x1b[2J\x1b]0;t\x07\x1b\x1b[1m[H\r', default: blue('x') }) };
    const made = withFields(fields, { host: { color: true, columns: 200 } });
    expect(made.help()).toContain('\\u001b[2J\\u001b]0;t\\u0007\\u001b\x1b[1m[H\\r');
    expect(made.help()).toContain('[default: \\u001b[34mx\\u001b[39m]');
    expect(made.check([`--help=${blue('q')}`]).stdout).toContain("'\\u001b[34mq");
  });

  test('never move or lose a character, at any width', () => {
    const piece = fc.constantFrom(
      ...'ab  \n\xa0漢。/-',
      '- ',
      'e\u0301',
      '\u3000',
      '\x1b[1m',
      '\x1b[0m',
      '\x1b[38;5;9m',
    );
    const property = fc.property(
      fc.array(piece, { size: 'medium' }),
      fc.integer({ min: 1, max: 50 }),
      (pieces, columns) => {
        const footer = pieces.join('');
        const page = (color, width = columns) =>
          withFields({ a: flag({ help: footer }) }, { footer, host: { columns: width, color } }).help();
        expect(stripVTControlCharacters(page(true))).toBe(page(false));
        expect(page(false).replace(/\s/g, '')).toBe(page(false, 999).replace(/\s/g, ''));
      },
    );
    fc.assert(property, { seed: 7, numRuns: 300 });
  });
});
