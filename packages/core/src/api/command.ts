import { chooseDefault } from '../features/commands/default';
import { holdEarly } from '../features/commands/early';
import { listedUnder, tipFor } from '../features/commands/listing';
import { load, loadChosen } from '../features/commands/load';
import { checkChoice, route } from '../features/commands/route';
import { build, find } from '../features/commands/tree';
import { invalidate, parsesEnded } from '../model/state/state';
import type { Site } from '../records/declarations';
import type { CommandSpec } from '../records/spec';
import type { Commands, State } from '../records/state';
import { schemaOf } from '../stages/build/build';

/** The commands so far. The first call attaches their code to the state. */
export function commandsOf(state: State): Commands {
  state.commands ??= {
    declared: [],
    router: {
      build,
      find,
      route,
      chooseDefault,
      holdEarly,
      load,
      loadChosen: (run) => loadChosen(run, schemaOf),
      checkChoice,
      tipFor,
      listedUnder,
    },
  };
  return state.commands;
}

export function command(state: State, spec: CommandSpec, site: Site): void {
  commandsOf(state).declared.push({ spec, site, loaded: undefined, isSound: false, parses: parsesEnded(state) });
  invalidate(state, site);
}
