import { yaml } from 'argloom/yaml';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { map, reading } from '../../config/test/formats';
import { SAVINGS } from '../../config/test/saved';

test.each([
  ['port: 7\ntags: [007, 7, 1.10, 0x1F, 1e3]', { port: 7, tags: ['007', '7', '1.10', '0x1F', '1e3'] }],
  ['%YAML 1.1\n---\ndry: no\ntags: [se, no, 1:30]\nport: 010', { dry: false, tags: ['se', 'no', '1:30'], port: 8 }],
  ['labels:\n  1.10 : a\n  1.1: b\n  ~: c', { labels: map(['1.10', 'a'], ['1.1', 'b'], ['~', 'c']) }],
  ['mode: 0o644\nmask: 0o10\nid: 9007199254740993', { mode: 420, mask: 8, id: 9007199254740993n }],
  ['mode: 0644\nmask: 10\nratio: 1e-3', { mode: 420, mask: 16, ratio: 0.001 }],
  ['since: 2024-03-31 14:30:00 +00:00', { since: new Date('2024-03-31T14:30Z') }],
  ['since: 2024-3-1t4:30:00.5 -5', { since: new Date('2024-03-01T09:30:00.5Z') }],
  ['user: |\n  cd "C:\\temp"\ntoken: say "C:\\temp" # "D:\\new"', { user: 'cd "C:\\temp"\n', token: 'say "C:\\temp"' }],
  ['user: 10\u00a0km\ndb:\ntoken: ~', { user: '10\u00a0km', token: undefined }],
  [
    'tags: !!set {a, b}\nlabels: !!omap [a: 1]\nuser: !!str 1.0',
    { tags: ['a', 'b'], labels: map(['a', '1']), user: '1.0' },
  ],
  ['one: &a {host: a, user: a}\ntwo: &b {host: b}\ndb:\n  user: own\n  <<: [*b, *a]', { dbHost: 'b', dbUser: 'own' }],
  ['user: &v 1.10\ntags: [*v, &v 2, *v]', { tags: ['1.10', '2', '2'] }],
  ['# none', { user: undefined }],
])('%j keeps its meaning', (content, expected) => expect(reading(yaml, content).read('')).toMatchObject(expected));

test.each(SAVINGS)('a file saved %s reads the same', (_, save) =>
  expect(reading(yaml, save('user: Zoë\ndb:\n  host: 1.10\n')).read('')).toMatchObject({ user: 'Zoë', dbHost: '1.10' }),
);

const doubling = (first, times, twice) =>
  [`k0: &k0 ${first}`, ...Array.from({ length: times }, (_, at) => `k${at + 1}: &k${at + 1} ${twice(`*k${at}`)}`)].join(
    '\n',
  );

test.each([
  ['\nport: x', 'bad-value', "(from key 'port' in app.conf:2)"],
  ['base: &b\n  hots: x\ndb: {<<: *b}', 'unknown-key', "app.conf:2: unknown key 'db.hots'"],
  ['prot: &p 1\nuser: *p', 'unknown-key', "did you mean 'port'?"],
  ['unused: &p 1', 'unknown-key', "unknown key 'unused'"],
  ['port: 1\nport: 2', 'bad-file', "app.conf:2: the key 'port' is given twice, first on line 1"],
  ['token: *hunter2', 'bad-file', 'app.conf:1: an alias has no anchor'],
  ['token: !hunter2', 'bad-file', 'app.conf:1: a tag is unknown'],
  ['token: hunter2: x', 'bad-file', 'app.conf:1: '],
  ['port: 1\n---\nport: 2', 'bad-file', 'app.conf:2: a second document'],
  ['<<: 1', 'bad-file', "'<<' takes a table"],
  ['[a]: 1', 'bad-file', 'a key must be a single value'],
  ['\nuser: "C:\\temp"', 'bad-file', 'app.conf:2: a Windows path'],
  ['\nuser: "C:\\Users"', 'bad-file', 'app.conf:2: a Windows path'],
  ['port:\u00a081', 'bad-file', 'no-break space (U+00A0)'],
  ['port:\u00a081\nuser: a', 'bad-file', 'no-break space (U+00A0)'],
  ['tags:\n  -\u00a0a\n  -\u00a0b', 'bad-file', 'app.conf:2: this line holds a no-break space'],
  ['user: a\n  port:\u00a081', 'bad-file', 'app.conf:2: this line holds a no-break space'],
  ['port\u00a0: 81', 'bad-file', 'no-break space (U+00A0)'],
  ['labels:\n\u00a0\u00a0a: b', 'bad-file', 'app.conf:2: this line holds a no-break space'],
  ['since: 2024-02-30', 'bad-value', 'no such date'],
  ['db: &a {host: *a}', 'limit', 'limit of 32'],
  ['['.repeat(40) + ']'.repeat(40), 'limit', 'limit of 32'],
  ['['.repeat(20_000) + ']'.repeat(20_000), 'limit', 'limit of 32'],
  [doubling('a', 40, (alias) => `[${alias}]`), 'limit', 'limit of 32'],
  [doubling('a', 25, (alias) => `[${alias}, ${alias}]`), 'limit', '2 million values'],
  [doubling('{a: 1}', 12, (alias) => `{<<: [${Array(9).fill(alias)}]}`), 'limit', '2 million values'],
  [doubling('a'.repeat(10_000), 15, (alias) => `[${alias}, ${alias}]`), 'limit', '16 MiB'],
])('refusal %#', (content, code, message) => {
  const { errors, stderr } = reading(yaml, content).check('');
  expect(stderr).toContain(message);
  expect([errors, stderr.includes('hunter')]).toEqual([[code], false]);
});

test('as a plain function, it gives back the data that was written', () => {
  const roundTrip = fc.property(fc.jsonValue({ maxDepth: 4 }), (data) => {
    const asJson = (value) => JSON.stringify(value, (_, one) => (typeof one === 'bigint' ? Number(one) : one));
    expect(asJson(yaml(stringify(data)))).toBe(asJson(data));
  });
  fc.assert(roundTrip, { seed: 1, numRuns: 300 });
});

test.each([
  ['size: 1_000_000', ['bad-value']],
  ["size: '1_000_000'", []],
  ['user: 1_000_000', []],
])('%j is a text in YAML 1.2, and for a type of the program that brings the errors %j', (content, errors) =>
  expect(reading(yaml, content).check('')).toMatchObject({ errors, warnings: [] }),
);
