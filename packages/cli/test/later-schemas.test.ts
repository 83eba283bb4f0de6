// A stored schema may come from a later argloom, with a type, a set rule or a field that is in none of the tools' tables.
import { flag, integer, list, option } from 'argloom';
import { folderWith } from '../../../test/project';
import { program } from '../../core/test/harness';
import { compare } from '../src/diff/compare';
import { standInFor } from '../src/lines/stand-in';
import { hasLaterSets, readSchema } from '../src/schema/stored';
import { breaksOf } from './true-lines';

function schemaOf(fields, [today, later] = ['', '']) {
  const app = program();
  app.define(fields);
  return readSchema(`${folderWith({ schema: JSON.stringify(app.schema()).replaceAll(today, later) })}/schema`);
}

const codesOf = (before, after) => [...new Set(compare(before, after).map(({ code }) => code))];

describe.each(['uuid', 'constructor'])('a type named %s', (name) => {
  const fields = () => ({ id: option({ type: integer() }) });
  const later = () => schemaOf(fields(), ['"integer"', `"${name}"`]);

  test('accepts any text in the stand-in', () => {
    expect(standInFor(later())({ words: ['--id=x'], variables: {} }).errors).toEqual([]);
  });

  test('is a break only when it changes', () => {
    expect(compare(later(), later())).toEqual([]);
    expect(breaksOf(later(), schemaOf(fields()))).toEqual([`'--id' changed its type from custom to integer`]);
  });
});

describe('an unknown set rule', () => {
  const pair = (spec) => ({ a: flag(spec), b: flag(spec) });
  const later = () => schemaOf(pair({ exactlyOneOf: 'mode' }), ['exactlyOneOf', 'exactlyTwoOf']);

  test('demands nothing, whatever its name suggests', () => {
    expect(breaksOf(schemaOf(pair({})), later())).toEqual([]);
  });

  test('gets a warning from diff when it comes, goes or has another tag', () => {
    const retagged = JSON.parse(JSON.stringify(later()).replace('"mode"', '"other"'));
    for (const other of [schemaOf(pair({})), retagged])
      expect([codesOf(other, later()), codesOf(later(), other)]).toEqual([['unknown-change'], ['unknown-change']]);
    expect(codesOf(later(), later())).toEqual([]);
  });

  test('is known to have been put aside, unlike a rule of today', () => {
    expect([later(), schemaOf(pair({ exactlyOneOf: 'mode' }))].map(hasLaterSets)).toEqual([true, false]);
  });
});

test.each([
  ['the program', '"formatVersion"'],
  ['a command', '"runnable"'],
  ['an argument', '"hasValidator"'],
  ['a type', '"separator"'],
  ['the type of an item', '"min"'],
  ['a relation', '"when"'],
])('an unknown field of %s gets a warning from diff, unless it stays as it is', (_, neighbour) => {
  const fields = () => ({ a: option({ type: list(integer({ min: 1 })), dependsOn: ['b'] }), b: flag() });
  const having = (value) => schemaOf(fields(), [neighbour, `"later":${value},${neighbour}`]);
  expect(codesOf(having(1), having(1))).toEqual([]);
  for (const other of [having(2), schemaOf(fields())])
    expect([codesOf(other, having(1)), codesOf(having(1), other)]).toEqual([['unknown-change'], ['unknown-change']]);
});
