import { watchAll } from '../../features/early-reads/watch';
import { createGroup, type Fields } from '../../model/state/group';
import { invalidate, parsesEnded } from '../../model/state/state';
import type { Site } from '../../records/declarations';
import type { GroupOptions } from '../../records/spec';
import type { State } from '../../records/state';
import type { Values } from './fields';

export function define<F extends Fields>(
  state: State,
  fields: F,
  options: GroupOptions | undefined,
  site: Site,
): Values<F> {
  const group = createGroup(fields, { options: options ?? {}, site, builtin: false, parses: parsesEnded(state) });
  state.groups.push(group);
  watchAll(state, group);
  invalidate(state, site);
  return group.owner as Values<F>;
}
