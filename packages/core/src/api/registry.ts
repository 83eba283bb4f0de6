import { adjust } from '../features/adjust/argument';
import { adjustGroup } from '../features/adjust/group';
import { holderOf, stateOf } from '../model/state/handle';
import type { PluginContext } from '../records/plugin';
import type { State } from '../records/state';
import { actions, runAll } from '../stages/actions/actions';
import { define } from '../stages/declare/define';
import { configure } from '../stages/declare/settings';
import { parse, parseAsync } from '../stages/parse/parse';
import { validate, validateAsync } from '../stages/validate/validate';
import { command } from './command';
import type * as global from './global';
import { type Introspection, introspect as introspectState } from './introspect/introspect';
import { diagnostics, help, isSet, occurrences, reset, rest, schema, selectedCommand, sourceOf } from './queries';
import { toArgv } from './to-argv/to-argv';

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
  return Object.assign(functions, holderOf(state));
}

/**
 * Gives plugins and tools what the queries do not: help as data, each argument's value and place of declaration, what
 * may follow the start of a line, and more. Pass a plugin's context or a private registry, or nothing for the global
 * one.
 */
export function introspect(source?: PluginContext | RegistryFunctions): Introspection {
  return introspectState(stateOf(source));
}
