import { load } from 'js-yaml';
import { parse as smolToml } from 'smol-toml';
import { parse } from 'yaml';
import { map, reading } from './formats';

const PARSERS = {
  yaml: (text) => parse(text, { logLevel: 'error' }),
  'yaml 1.1': (text) => parse(text, { version: '1.1' }),
  'js-yaml': load,
  'bigint toml': (text) => smolToml(text, { integersAsBigInt: true }),
  computing: () => ({ mode: 0o644, user: 7, since: new Date(5000) }),
};

test.each([
  [
    'bigint toml',
    'mode = 0o644\nmask = 0b11\nport = 420\nuser = 0x1F',
    { mode: 420, mask: 3, port: 420, user: '0x1F' },
  ],
  ['yaml 1.1', 'tags: [se, no]', { tags: ['se', 'no'] }],
  ['yaml 1.1', 'mode: 0644\nuser: 1:30\nport: 010', { mode: 420, user: '1:30', port: 8 }],
  ['yaml', 'labels:\n  1.10 : a', { labels: map(['1.10', 'a']) }],
  ['yaml', 'id: 9007199254740993', { id: 9007199254740993n }],
  ['yaml', 'user: |\n  cd "C:\\temp"\n', { user: 'cd "C:\\temp"\n' }],
  ['yaml', 'tags: ["007", 7]', { tags: ['007', '7'] }],
  ['js-yaml', 'since: 2024-03-31 14:30:00 +00:00', { since: new Date('2024-03-31T14:30Z') }],
  [
    'js-yaml',
    'user: 2024-3-1 4:30:00 -5\nlabels: {2024-03-31: a}',
    { user: '2024-3-1 4:30:00 -5', labels: map(['2024-03-31', 'a']) },
  ],
  [
    'bigint toml',
    'tags = [14:30:00.123456, 07:32:00.50, 07:33:00.000]',
    { tags: ['14:30:00.123456', '07:32:00.50', '07:33:00.000'] },
  ],
  ['bigint toml', 'user = 2024-03-31T14:30:00.123456Z', { user: '2024-03-31T14:30:00.123456Z' }],
  ['js-yaml', 'day: 2024-03-31', { day: new Date(2024, 2, 31) }],
  ['js-yaml', 'size: 1000', { size: 1000 }],
  ['bigint toml', 'size = 1_000_000', { size: 1_000_000 }],
  ['yaml 1.1', 'size: 1_000', { size: 1000 }],
  ['computing', 'nothing', { mode: 420, user: '7', since: new Date(5000) }],
])('through %s, %j keeps its meaning', (name, content, expected) =>
  expect(reading(PARSERS[name], content).read('')).toMatchObject(expected),
);

test.each([
  ['yaml 1.1', 'dry: false\ntags: [se, no]', 'put the value in quotes'],
  ['yaml', 'tags: [1.10] # not 1.1', 'put the value in quotes'],
  ['yaml', 'labels: {1.10: a}\n# 1.1: b', 'put the keys in quotes'],
  ['yaml', 'id: 9007199254740993 # id 9007199254740992', 'expected an integer'],
  ['yaml', '\ntoken: !hunter2', 'app.conf:2: a tag is unknown'],
  ['yaml', 'user: a\nport:\u00a081', 'line 2 holds a no-break space (U+00A0)'],
  ['bigint toml', 'port\u00a0= 81', 'line 1 holds a no-break space (U+00A0)'],
  ['bigint toml', 'tags = [14:30:00.1234, 14:30:00.1235]', 'put the value in quotes'],
  ['bigint toml', 'user = """cd "C:\\temp" """', 'a Windows path'],
  ['js-yaml', 'user: "C:\\Users"', 'app.conf:1: a Windows path'],
])('through %s, %j is refused', (name, content, message) =>
  expect(reading(PARSERS[name], content).says('')).toContain(message),
);

test("a parser's own warning reaches the process without the secret that it quotes", () => {
  const emitWarning = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  expect(reading(parse, 'token: !hunter2 hunter3').check('').ok).toBe(true);
  expect(emitWarning.mock.calls).toEqual([[expect.stringMatching(/^Unresolved tag: (?!.*hunter)/s), 'YAMLWarning']]);
  expect(process.emitWarning).toBe(emitWarning);
  emitWarning.mockRestore();
});

test('binary data from a parser is refused, not read as the text of its bytes', () =>
  expect(reading(require('js-yaml').load, 'user: !!binary aGk=').check('').stderr).toContain(
    'app.conf: binary data cannot be a value',
  ));
