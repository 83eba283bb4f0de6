import { chooseDefault } from '../features/commands/default';
import { holdEarly } from '../features/commands/early';
import { helpEntries, tipFor } from '../features/commands/listing';
import { load, loadChosen } from '../features/commands/load';
import { checkChoice, route } from '../features/commands/route';
import { build, find } from '../features/commands/tree';
import { invalidate, parsesEnded, REVISION } from '../model/state/state';
import type { Site } from '../records/declarations';
import type { CommandSpec } from '../records/spec';
import type { Commands, Router, State } from '../records/state';
import { schemaOf } from '../stages/build/build';

/** The commands so far, with this copy's code unless a later copy's is there. */
export function commandsOf(state: State): Commands {
  const router: Router = {
    revision: REVISION,
    build,
    find,
    route,
    chooseDefault,
    holdEarly,
    load,
    loadChosen: (run) => loadChosen(run, schemaOf),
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
