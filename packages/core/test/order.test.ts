import { flag } from 'argloom';
import { program, withFields } from './harness';

const helpOrder = (placements) => {
  const fields = Object.fromEntries([...'abcde'].map((id) => [id, flag({ order: { help: placements[id] } })]));
  return withFields(fields, { help: false }).schema().order.help.join('');
};

test('groups go by their first id, members as declared, built-ins last', () => {
  const groups = [
    { zebra: flag(), apple: flag() },
    { mango: flag() },
    { Ölfilm: flag() },
    { berry: flag(), yam: flag() },
  ];
  for (const order of [groups, groups.toReversed()]) {
    const app = program({ version: '1' });
    for (const fields of order) app.define(fields);
    expect(app.schema().order.help).toEqual(['berry', 'yam', 'mango', 'zebra', 'apple', 'ölfilm', 'help', 'version']);
  }
});

test.each([
  [{ d: 'first' }, 'dabce'],
  [{ a: 'last' }, 'bcdea'],
  [{ e: 'first', c: 'first', b: 'last', a: 'last' }, 'cedab'],
  [{ a: { after: 'c' } }, 'bcade'],
  [{ e: { before: 'b' } }, 'aebcd'],
  [{ e: { after: 'a' }, c: { after: 'a' } }, 'acebd'],
  [{ e: { before: 'b' }, d: { before: 'b' } }, 'adebc'],
  [{ a: { after: 'e' }, b: { after: 'a' }, e: 'first', d: { before: 'e' } }, 'deabc'],
])('%j gives %s', (placements, expected) => expect(helpOrder(placements)).toBe(expected));

test('each list has its own order', async () => {
  const log = [];
  const logging = (id, order) =>
    flag({ order, validate: () => void log.push(`check ${id}`), action: () => log.push(`do ${id}`) });
  const app = withFields({
    a: logging('a', { validate: 'last' }),
    b: logging('b', { help: 'last' }),
    c: logging('c', { action: { before: 'b' } }),
  });
  await app.go('--c --b --a');
  expect(log).toEqual(['check b', 'check c', 'check a', 'do a', 'do c', 'do b']);
  expect(app.help().match(/--\w+/g)).toEqual(['--a', '--c', '--help', '--b']);
});
