import { join } from 'node:path';
import ts from 'typescript';

const root = join(__dirname, '../../..');

// Against the built declarations, which are what a user's compiler reads. An unused @ts-expect-error is an error too.
test.each([
  ['standard decorators', {}],
  ['experimental decorators', { experimentalDecorators: true }],
  ['exact optional properties', { exactOptionalPropertyTypes: true }],
])('the type tests hold with %s', (_, extra) => {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    paths: { argloom: [join(root, 'dist/index.d.mts')] },
    ...extra,
  };
  const program = ts.createProgram(
    ['define.ts', 'decorators.ts'].map((file) => join(__dirname, 'types', file)),
    options,
  );
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options))).toBe('');
});
