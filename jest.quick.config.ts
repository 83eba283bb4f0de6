/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';
import all from './jest.config';

const testPathIgnorePatterns = ['/node_modules/', '\\.slow\\.test\\.ts$'];

/** What `npm test` runs: every test file that is not named `*.slow.test.ts`. */
export default {
  ...all,
  projects: all.projects.map((project) => ({ ...project, testPathIgnorePatterns })),
} satisfies Config;
