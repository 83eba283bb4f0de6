import { actions, runAll } from './actions/actions';
import { adjust } from './build/adjust';
import { adjustGroup } from './build/adjust-group';
import { command } from './commands/router';
import { configure } from './declare/settings';
import { shared } from './declare/state';
import { define } from './fields/define';
import type * as global from './global';
import { parse, parseAsync } from './parse/parse';
import { type Introspection, introspect as introspectState } from './queries/introspect';
import {
  diagnostics,
  help,
  isSet,
  occurrences,
  reset,
  rest,
  schema,
  selectedCommand,
  sourceOf,
} from './queries/queries';
import type { PluginContext } from './records/plugin';
import { STATE, type State } from './records/state';
import { toArgv } from './spell/to-argv';
import { validate, validateAsync } from './validate/validate';

/** Every function that touches a registry. */
export type RegistryFunctions = typeof global;

/** The global functions, working on `state` instead. None needs its `this`, so they can be destructured. */
export function bindFunctions(state: State): RegistryFunctions {
  const functions: RegistryFunctions = {
    define: (fields, options) => define(state, fields, options, new Error()),
    command: (spec) => command(state, spec, new Error()),
    adjust: (ref, changes) => adjust(state, ref, changes, new Error()),
    adjustGroup: (which, changes) => adjustGroup(state, which, changes, new Error()),
    configure: (settings) => configure(state, settings, new Error()),
    parse: (argv, options) => parse(state, argv, options),
    parseAsync: (argv, options) => parseAsync(state, argv, options),
    validate: () => validate(state),
    validateAsync: () => validateAsync(state),
    actions: () => actions(state),
    run: (argv, options) => runAll(state, argv, options),
    isSet: (ref) => isSet(state, ref),
    sourceOf: (ref) => sourceOf(state, ref),
    rest: () => rest(state),
    occurrences: () => occurrences(state),
    diagnostics: () => diagnostics(state),
    selectedCommand: () => selectedCommand(state),
    help: (name) => help(state, name),
    schema: () => schema(state),
    toArgv: () => toArgv(state),
    reset: () => reset(state),
  };
  return Object.assign(functions, { [STATE]: state });
}

/** For plugins and tools: a closer look at the registry behind a plugin's context, a private one or the global one. */
export function introspect(source?: PluginContext | RegistryFunctions): Introspection {
  return introspectState((source as { [STATE]?: State } | undefined)?.[STATE] ?? shared);
}
