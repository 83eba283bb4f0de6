// Only what belongs to this very process tells of a test runner. Its variables and Node's flags pass on to a program that a test starts.

import { system } from './process';

/** `bun test` hands this to each module that names it, and sets no global. */
declare const beforeEach: unknown;

/** The files by which ava and mocha start. They need set no global either. */
const RUNNER_SCRIPT = /[\\/](node_modules[\\/](ava|mocha)[\\/]|\.?bin[\\/]_?mocha$)/;

export const isUnderJest = (): boolean => Symbol.for('jest-native-promise') in globalThis;

export const hasLoadedNodeTest = (): boolean =>
  !!system().moduleLoadList?.includes('NativeModule internal/test_runner/harness');

export function isUnderTestRunner(): boolean {
  return (
    isUnderJest() ||
    '__vitest_worker__' in globalThis ||
    typeof beforeEach === 'function' ||
    // Outside `deno test`, this is a stub of another name.
    (globalThis as { Deno?: { test?: () => void } }).Deno?.test?.name === 'test' ||
    hasLoadedNodeTest() ||
    RUNNER_SCRIPT.test(system().argv?.[1] ?? '')
  );
}
