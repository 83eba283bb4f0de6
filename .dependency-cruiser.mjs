// The rules for imports. The order of the packages and of the core's floors is read from the architecture page.
import { readFileSync } from 'node:fs';

const page = readFileSync(new URL('docs/architecture.md', import.meta.url), 'utf8');

/**
 * The names in the first column of the page's tables, a list for each row, from the top down.
 * @param {RegExp} name
 */
const rows = (name) =>
  [...page.matchAll(/^\| (.*?) \|/gm)]
    .map(([, cell = '']) => [...cell.matchAll(name)].map(([, found]) => found))
    .filter((names) => names.length);

/**
 * For each folder, a rule against importing from any under `root` but itself and those in the rows below.
 * @param {string} root
 * @param {(string | undefined)[][]} table
 * @param {string} source
 */
const downwards = (root, table, source) =>
  table.flatMap((row, at) =>
    row.map((folder) => ({
      name: `${folder}-imports-only-from-below`,
      from: { path: `^${root}/${folder}/${source}` },
      to: { path: `^${root}/`, pathNot: `^${root}/(${[folder, ...table.slice(at + 1).flat()].join('|')})/` },
    })),
  );

const CORE = 'packages/core/src';
const packages = rows(/`packages\/(\w+)`/g);
const floors = rows(/`(\w+)\/`/g);

const rules = [
  { name: 'no-circle-of-files', from: {}, to: { circular: true } },
  { name: 'no-circle-of-folders', scope: 'folder', from: { path: '^packages/\\w+/src' }, to: { circular: true } },
  { name: 'every-import-resolves', from: {}, to: { couldNotResolve: true } },
  ...downwards('packages', packages, 'src/'),
  ...downwards(CORE, floors, ''),
  {
    name: 'every-folder-is-on-the-architecture-page',
    from: { path: `^(packages/(?!(${packages.flat().join('|')})/)|${CORE}/(?!(${floors.flat().join('|')})/).*/)` },
    to: {},
  },
  {
    name: 'extensions-use-the-public-api',
    from: { pathNot: '^packages/(core|decorators|launcher)/' },
    to: { path: '^packages/(core|decorators)/', pathNot: '^packages/decorators/src/index' },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: 'node_modules' },
    // Without this, imports of types are erased before they are counted.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
