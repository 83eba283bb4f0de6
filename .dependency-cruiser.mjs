// The rules for imports: each list is in order from the top down, and a folder imports only from those below it.

/** Packages in one row do not import each other. */
const PACKAGES = [
  ['cli'],
  ['launcher'],
  ['yaml', 'toml'],
  ['config', 'syntax', 'report', 'completion', 'main', 'prompt', 'worker', 'commander', 'testing', 'messages'],
  ['decorators'],
  ['core'],
  ['base'],
];

const CORE = 'packages/core/src';
const FLOORS = [['api'], ['stages'], ['features'], ['model'], ['records']];

/**
 * For each folder, a rule against importing from any under `root` but itself and those in the rows below.
 * @param {string} root
 * @param {string[][]} rows
 * @param {string} source
 */
const downwards = (root, rows, source) =>
  rows.flatMap((row, at) =>
    row.map((folder) => ({
      name: `${folder}-imports-only-from-below`,
      from: { path: `^${root}/${folder}/${source}` },
      to: { path: `^${root}/`, pathNot: `^${root}/(${[folder, ...rows.slice(at + 1).flat()].join('|')})/` },
    })),
  );

const rules = [
  { name: 'no-circle-of-files', from: {}, to: { circular: true } },
  { name: 'no-circle-of-folders', scope: 'folder', from: { path: '^packages/\\w+/src' }, to: { circular: true } },
  { name: 'every-import-resolves', from: {}, to: { couldNotResolve: true } },
  ...downwards('packages', PACKAGES, 'src/'),
  ...downwards(CORE, FLOORS, ''),
  {
    name: 'every-folder-has-a-floor',
    from: { path: `^(packages/(?!(${PACKAGES.flat().join('|')})/)|${CORE}/(?!(${FLOORS.flat().join('|')})/).*/)` },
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
