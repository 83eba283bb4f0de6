import { remember } from './lists';

/**
 * The files that the plugins of one parse have looked for, in that order, each with a few words on what became of it.
 * `argloom/config` fills the list and `--explain` prints it. They may be of different copies, so the key must stay.
 */
export const filesSought = (memory: Map<string, unknown>): Map<string, string> =>
  remember(memory, 'argloom.files-sought', () => new Map()) as Map<string, string>;
