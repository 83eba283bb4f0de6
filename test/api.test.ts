// Whatever api.txt holds is a promise to users. After a deliberate addition, UPDATE_API=1 rewrites it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { node, root } from './project';

const entries = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
  .filter((path) => path !== './package.json')
  .map((path) => ({
    specifier: `argloom${path.slice(1)}`,
    types: join(root, 'dist', `${path.slice(2) || 'index'}.d.mts`),
  }));

const program = ts.createProgram(
  entries.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
);
const checker = program.getTypeChecker();
const resolved = (symbol) =>
  symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = ({ types }) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));

/** The declarations of the symbols, and of every type of the package's that they mention. */
function declarationsOf(symbols) {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const isTopLevel = (one) => ts.isVariableDeclaration(one) || (one.parent && ts.isSourceFile(one.parent));
  const isOwn = (one) => !one.getSourceFile().fileName.includes('/node_modules/') && isTopLevel(one);
  const reached = new Set(symbols.map(resolved));
  const texts = [];
  const visit = (child) => {
    if (ts.isIdentifier(child)) reached.add(resolved(checker.getSymbolAtLocation(child)));
    child.forEachChild(visit);
  };
  for (const symbol of reached) {
    const own = symbol?.declarations?.filter(isOwn) ?? [];
    const printed = own.map((one) =>
      printer.printNode(ts.EmitHint.Unspecified, one, one.getSourceFile()).replace(/^(export )?(declare )?/, ''),
    );
    if (own.length) texts.push(`${symbol.name}\n${printed.join('\n')}`);
    own.forEach(visit);
  }
  return texts.sort().map((text) => text.slice(text.indexOf('\n') + 1));
}

function commandLine() {
  const bin = join(root, 'dist/bin.mjs');
  const schema = JSON.parse(node(root, [bin, 'docs', bin, '--format=json']).stdout);
  return schema.arguments.map(({ command, label, names, type }) =>
    ['argloom', command, names.join('|') || label, type.choices?.join('|')].filter(Boolean).join(' '),
  );
}

test('the public API is as api.txt records it', () => {
  const lists = entries.map(
    (entry) =>
      `${entry.specifier}:\n${exportsOf(entry)
        .map(({ name }) => `  ${name}`)
        .sort()
        .join('\n')}`,
  );
  const api = `${[...lists, commandLine().join('\n'), ...declarationsOf(entries.flatMap(exportsOf))].join('\n\n')}\n`;
  if (process.env.UPDATE_API) writeFileSync(join(__dirname, 'api.txt'), api);
  expect(api).toBe(readFileSync(join(__dirname, 'api.txt'), 'utf8'));
});

test.each(entries)('$specifier gives ESM and CommonJS the values that it declares', (entry) => {
  const values = exportsOf(entry).filter((symbol) => resolved(symbol).flags & ts.SymbolFlags.Value);
  const script = `import('${entry.specifier}').then((esm) => [esm, require('${entry.specifier}')].map((all) => console.log(Object.keys(all).sort().join())))`;
  expect(node(root, ['-e', script]).stdout).toBe(`${values.map(({ name }) => name).sort()}\n`.repeat(2));
});
