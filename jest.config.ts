/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

const compileWith = (options: object): [string, Record<string, unknown>] => [
  'ts-jest',
  {
    tsconfig: {
      target: 'es2022',
      module: 'commonjs',
      isolatedModules: true,
      esModuleInterop: true,
      strict: true,
      ...options,
    },
  },
];

const config: Config = {
  roots: ['<rootDir>/packages', '<rootDir>/examples', '<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 60_000,
  transform: {
    'legacy[^/\\\\]*\\.ts$': compileWith({ experimentalDecorators: true, emitDecoratorMetadata: true }),
    '\\.ts$': compileWith({}),
  },
  moduleNameMapper: {
    '^@argloom/core$': '<rootDir>/packages/core/src/index.ts',
    '^@argloom/core/machinery$': '<rootDir>/packages/core/src/machinery.ts',
    '^argloom$': '<rootDir>/packages/decorators/src/index.ts',
    '^argloom/reflect$': '<rootDir>/packages/decorators/src/reflect.ts',
    '^argloom/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'],
  },
};

export default config;
