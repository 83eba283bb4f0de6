import { invalidate } from '../declare/state';
import type { Site } from '../records/declarations';
import type { CommandSpec } from '../records/spec';
import type { State } from '../records/state';
import { load, loadChosen } from './load';
import { checkChoice, helpEntries, route, tipFor } from './route';
import { build, find } from './tree';

export function command(state: State, spec: CommandSpec, site: Site): void {
  state.commands ??= {
    declared: [],
    router: { build, find, route, load, loadChosen, checkChoice, tipFor, helpEntries },
  };
  state.commands.declared.push({ spec, site, loaded: undefined, isSound: false });
  invalidate(state, site);
}
