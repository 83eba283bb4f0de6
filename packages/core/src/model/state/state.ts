import type { Site } from '../../records/declarations';
import type { State } from '../../records/state';
import { noteTurn } from '../errors/site';

export function createState(): State {
  return {
    groups: [],
    settings: {},
    languages: { given: [] },
    pluginCalls: new Map(),
    commands: undefined,
    adjustments: undefined,
    groupAdjustments: undefined,
    classes: undefined,
    latest: undefined,
    watches: [],
    merges: new Map(),
    modules: [],
    memory: new Map(),
    schema: undefined,
    isPartial: false,
    run: undefined,
    accepted: undefined,
    fallback: undefined,
    earlierSecrets: new Set(),
    parses: 0,
    acting: new Set(),
    runListeners: new Set(),
    undoExitCode: undefined,
  };
}

/** Notes that something was declared, so that the schema is built anew. */
export function invalidate(state: State, site: Site): void {
  state.schema = undefined;
  state.latest = site;
  noteTurn(site);
}

/** How many parses have ended. A lazy command's module runs during one, and is no reload. */
export const parsesEnded = ({ parses, run }: State): number => parses - Number(run?.stage === 'parsing');
