import { invalidate, parsesEnded, REVISION } from '../declare/state';
import type { Site } from '../records/declarations';
import type { CommandSpec } from '../records/spec';
import type { Commands, State } from '../records/state';
import { chooseDefault } from './default';
import { helpEntries, tipFor } from './listing';
import { load, loadChosen } from './load';
import { checkChoice, route } from './route';
import { build, find } from './tree';

/** The commands so far, with this copy's code unless a later copy's is there. */
export function commandsOf(state: State): Commands {
  const router = {
    revision: REVISION,
    build,
    find,
    route,
    chooseDefault,
    load,
    loadChosen,
    checkChoice,
    tipFor,
    helpEntries,
  };
  if (!state.commands || (state.commands.router.revision ?? 1) < REVISION)
    state.commands = { declared: state.commands?.declared ?? [], router };
  return state.commands;
}

export function command(state: State, spec: CommandSpec, site: Site): void {
  commandsOf(state).declared.push({ spec, site, loaded: undefined, isSound: false, parses: parsesEnded(state) });
  invalidate(state, site);
}
