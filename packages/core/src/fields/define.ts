import { createGroup, type Fields } from '../declare/define';
import type { Values } from '../declare/fields';
import { invalidate, parsesEnded } from '../declare/state';
import type { Site } from '../records/declarations';
import type { GroupOptions } from '../records/spec';
import type { State } from '../records/state';
import { watch } from './watch';

export function define<F extends Fields>(
  state: State,
  fields: F,
  options: GroupOptions | undefined,
  site: Site,
): Values<F> {
  const group = { ...createGroup(fields, options ?? {}, site, false), parses: parsesEnded(state) };
  state.groups.push(group);
  for (const declaration of group.fields) watch(state, declaration, undefined);
  invalidate(state, site);
  return group.owner as Values<F>;
}
