import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { project, root } from '../../../test/project';

// A real copy of the built package, as a user's compiler finds it. An unused @ts-expect-error is an error too.
const folder = project({}, ['zod', 'valibot', 'arktype', '@types/node']);
const installed = join(folder, 'tests/node_modules/argloom');
for (const part of ['dist', 'package.json']) cpSync(join(root, part), join(installed, part), { recursive: true });
cpSync(join(__dirname, 'types'), join(folder, 'tests'), { recursive: true });
const files = readdirSync(join(__dirname, 'types')).map((file) => join(folder, 'tests', file));

test.each([
  ['standard decorators', {}],
  ['experimental decorators', { experimentalDecorators: true, exactOptionalPropertyTypes: true }],
])('the type tests hold with %s', (_, extra) => {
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
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('');
});
