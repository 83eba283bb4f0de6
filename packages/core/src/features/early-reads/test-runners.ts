import { type Frame, framesOf } from '@argloom/base';
import { globalHandle } from '../../model/state/handle';
import type { State } from '../../records/state';

/** Jest, vitest, and the runners whose functions are globals, such as mocha. A child process of a test has none of these. */
const isUnderTestRunner = () =>
  Symbol.for('jest-native-promise') in globalThis || '__vitest_worker__' in globalThis || 'beforeEach' in globalThis;

const isJestPreparing = ({ file, name }: Frame) => file.includes('jest-runtime') || name === '_callCircusHook';

/**
 * Mocking tools refuse an accessor or leave it out, so under a test runner the fields stay plain unless `earlyReads` is
 * set. Only a private registry that a test makes for itself, rather than in a module or a hook, is watched as ever.
 */
export function wantsWatches(state: State): boolean {
  const { earlyReads } = state.settings;
  if (earlyReads || !isUnderTestRunner()) return earlyReads !== 'allow';
  return state !== globalHandle()?.owner?.state && !framesOf(new Error()).some(isJestPreparing);
}
