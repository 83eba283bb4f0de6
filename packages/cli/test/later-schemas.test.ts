// A schema may come from a later argloom, with a type or a set rule that is in none of the tools' tables.
import { flag, integer, option } from 'argloom';
import { program } from '../../core/test/harness';
import { prove } from '../src/check/prove';
import { compare } from '../src/diff/compare';
import { configSchema } from '../src/docs/config-schema';
import { mermaid } from '../src/docs/mermaid';
import { standInFor } from '../src/lines/stand-in';

function schemaOf(fields, [today, later] = ['', '']) {
  const app = program();
  app.define(fields);
  return JSON.parse(JSON.stringify(app.schema()).replaceAll(today, later));
}

describe.each(['uuid', 'constructor'])('a type named %s', (name) => {
  const fields = () => ({ id: option({ type: integer() }) });
  const later = () => schemaOf(fields(), ['"integer"', `"${name}"`]);

  test('accepts any text in the stand-in', () => {
    expect(standInFor(later())({ words: ['--id=x'], variables: {} }).errors).toEqual([]);
  });

  test('is a break only when it changes', () => {
    expect(compare(later(), later()).all).toEqual([]);
    expect(compare(later(), schemaOf(fields())).breaking).toEqual([`'--id' changed its type from ${name} to integer`]);
  });

  test('has the values of a custom type in a config file', () => {
    expect(configSchema(later())).toEqual(configSchema(schemaOf({ id: option({ type: (text) => text }) })));
  });
});

describe('an unknown set rule', () => {
  const pair = (spec) => ({ a: flag(spec), b: flag(spec) });
  const later = () => schemaOf(pair({ exactlyOneOf: 'mode' }), ['exactlyOneOf', 'exactlyTwoOf']);

  test('demands nothing, whatever its name suggests', () => {
    expect(prove(later())).toEqual([]);
    expect(compare(schemaOf(pair({})), later()).breaking).toEqual([]);
  });

  test('leaves the program without a stand-in', () => {
    expect(standInFor(later())).toBeUndefined();
  });

  test('is drawn under its name', () => {
    expect(mermaid({ schema: later() })).toContain('exactlyTwoOf mode');
  });
});
