// Copies of argloom hand each other these records. `UPDATE_RECORDS=1` pins today's fields, once they are released.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const folder = join(__dirname, '../src/records');
const pinFile = join(__dirname, 'records.txt');
const files = readdirSync(folder).map((name) => join(folder, name));
const program = ts.createProgram(files, { strict: true, types: [], lib: ['lib.es2023.d.ts'] });
const types = program.getTypeChecker();
const statements = files.flatMap((file) => [...program.getSourceFile(file).statements]);

/** Such as `Run.rest: string[]`, for each field of each record. */
const fields = statements
  .filter(ts.isInterfaceDeclaration)
  .flatMap(({ name }) =>
    types.getPropertiesOfType(types.getTypeAtLocation(name)).map((field) => {
      const type = types.typeToString(types.getTypeOfSymbol(field), undefined, ts.TypeFormatFlags.NoTruncation);
      return `${name.text}.${field.name}${field.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${type}`;
    }),
  )
  .sort();

if (process.env.UPDATE_RECORDS) writeFileSync(pinFile, `${fields.join('\n')}\n`);
const pinned = readFileSync(pinFile, 'utf8').trimEnd().split('\n');
const nameOf = (line) => line.split(':', 1)[0];
const recordOf = (line) => line.split('.', 1)[0];
const alternativesOf = (line) => line.slice(line.indexOf(': ') + 2).split(' | ');

test('each released field is still there, and holds at least what it held', () => {
  const today = new Map(fields.map((line) => [nameOf(line), alternativesOf(line)]));
  const isKept = (line) => alternativesOf(line).every((one) => today.get(nameOf(line))?.includes(one));
  expect(pinned.filter((line) => !isKept(line))).toEqual([]);
});

test('a field added to a released record is optional, as an older copy leaves it out', () => {
  const [records, names] = [recordOf, nameOf].map((part) => new Set(pinned.map(part)));
  const added = fields.filter((line) => records.has(recordOf(line))).map(nameOf);
  expect(added.filter((name) => !names.has(name) && !name.endsWith('?'))).toEqual([]);
});

test('the only value among the records is the key of the state', () => {
  const isType = (one) =>
    ts.isImportDeclaration(one) || ts.isInterfaceDeclaration(one) || ts.isTypeAliasDeclaration(one);
  expect(statements.filter((one) => !isType(one)).map((one) => one.getText())).toEqual([
    "export const STATE = Symbol.for('argloom.registry.v1');",
  ]);
});
