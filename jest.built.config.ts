/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';
import quick from './jest.quick.config';

/** The quick tests once more, with the built main entry in place of its source: compressing it must change nothing. */
export default {
  ...quick,
  projects: quick.projects.map((project) => ({
    ...project,
    moduleNameMapper: Object.assign({}, project.moduleNameMapper, { '^argloom$': '<rootDir>/dist/index.cjs' }),
  })),
} satisfies Config;
