import type { Site } from '../../records/declarations';
import { STATE, type State } from '../../records/state';

/** Rises with each release that adds to the records. Where two copies of argloom could attach their code, the later one's is kept. */
export const REVISION = 3;

export function createState(): State {
  return {
    groups: [],
    settings: {},
    commands: undefined,
    adjustments: undefined,
    classes: undefined,
    memory: undefined,
    schema: undefined,
    run: undefined,
    latest: undefined,
    watches: undefined,
    pluginCalls: undefined,
    groupAdjustments: undefined,
    isPartial: undefined,
    merges: undefined,
    modules: undefined,
  };
}

/** A stretch of synchronous code in which something was declared. Copies of argloom read it from each other's sites. */
export interface Turn {
  /** Made as the copy of argloom was loaded. */
  readonly load: Error;
}

export const TURN = Symbol.for('argloom.turn');

const load = new Error();
let turn: Turn | undefined;

function currentTurn(): Turn {
  if (!turn) {
    Promise.resolve().then(() => {
      turn = undefined;
    });
  }
  turn ??= { load };
  return turn;
}

/** Notes that something was declared, so that the schema is built anew. */
export function invalidate(state: State, site: Site): void {
  state.schema = undefined;
  state.latest = site;
  (site as { [TURN]?: Turn })[TURN] ??= currentTurn();
}

const holder = globalThis as { [STATE]?: State };
holder[STATE] ??= createState();

/** The global registry's state. */
export const shared: State = holder[STATE];

/** How many parses have ended. A lazy command's module runs during one, and is no reload. */
export const parsesEnded = ({ parses = 0, run }: State): number => parses - Number(run?.stage === 'parsing');
