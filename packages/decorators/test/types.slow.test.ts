import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { MISTAKES, wrongMessages } from '../../../compat/messages';
import { project, root } from '../../../test/project';

// A real copy of the built package, as a user's compiler finds it. An unused @ts-expect-error is an error too.
const folder = project({}, ['zod', 'valibot', 'arktype', '@types/node']);
const installed = join(folder, 'tests/node_modules/argloom');
for (const part of ['dist', 'package.json']) cpSync(join(root, part), join(installed, part), { recursive: true });
cpSync(join(__dirname, 'types'), join(folder, 'tests'), { recursive: true });
const files = readdirSync(join(__dirname, 'types')).map((file) => join(folder, 'tests', file));

const mistakes = join(folder, 'tests/mistakes.ts');
cpSync(MISTAKES, mistakes);

function compile(roots, extra) {
  const options = {
    strict: true,
    declaration: true,
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [join(folder, 'node_modules/@types')],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    ...extra,
  };
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram(roots, options));
  return ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options));
}

describe.each([
  ['standard decorators', {}],
  ['experimental decorators', { experimentalDecorators: true, exactOptionalPropertyTypes: true }],
])('with %s', (_, extra) => {
  test('the type tests hold', () => {
    expect(compile(files, extra)).toBe('');
  });

  test("the first line of each mistake's error says what to write", () => {
    expect(wrongMessages(compile([mistakes], extra))).toEqual([]);
  });
});
