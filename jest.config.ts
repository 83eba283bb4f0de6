/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';
import { pathsToModuleNameMapper } from 'ts-jest';
import { compilerOptions } from './tsconfig.json';

/** Tests are only transpiled: `npm run typecheck` and the type tests do the checking. */
function project(displayName: string, dialect: object, files: Config): Config {
  const tsconfig = {
    target: 'es2022',
    module: 'commonjs',
    rootDir: '.',
    isolatedModules: true,
    strict: true,
    allowJs: true,
    ...dialect,
  };
  return {
    displayName,
    // @exodus/bytes has only ES modules, which jest's `require` cannot load as they are.
    transform: { '\\.ts$|@exodus.bytes.+\\.js$': ['ts-jest', { tsconfig }] },
    transformIgnorePatterns: ['node_modules(?!.*@exodus.bytes)'],
    moduleNameMapper: {
      ...pathsToModuleNameMapper(compilerOptions.paths, { prefix: '<rootDir>' }),
      '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'],
    },
    ...files,
  };
}

const projects = [
  project('standard', {}, { testMatch: ['**/*.test.ts', '!**/*.legacy.test.ts'] }),
  // The decorators' tests run a second time, in the other dialect.
  project(
    'legacy',
    { experimentalDecorators: true, emitDecoratorMetadata: true },
    {
      testMatch: [
        '**/decorators/test/{decorators,early-reads,container-instances,class-factories}.test.ts',
        '**/*.legacy.test.ts',
      ],
    },
  ),
];

/** Every test. jest.quick.config.ts leaves out the slow ones. */
export default { testTimeout: 120_000, projects } satisfies Config;
