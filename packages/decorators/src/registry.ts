import { bindFunctions, createState, type RegistryFunctions, type Spec } from '@argloom/core/machinery';
import type { Class } from './classes';
import { decorateCommand, decorateGroup } from './decorate-class';
import { decorateField } from './decorate-field';
import { decorateMethod } from './decorate-method';
import { fillInstance } from './fill';
import { ownInstance } from './instances';
import type { Decorators } from './signatures';

/** A private registry: every decorator and function that touches one. Its members can be destructured. */
export interface Registry extends RegistryFunctions, Decorators {}

/**
 * Makes a registry that shares nothing with the global one, for a test or a second command line. It has every decorator
 * and function that touches a registry.
 */
export function createRegistry(): Registry {
  const state = createState();
  const decorators: Decorators = {
    Flag: (spec) => decorateField(state, 'flag', spec as Spec, new Error()) as never,
    Option: (spec?: object) => decorateField(state, 'option', spec, new Error()) as never,
    Positional: (spec?: object) => decorateField(state, 'positional', spec, new Error()) as never,
    Validate: (ref, options) => decorateMethod(state, 'validate', ref, options, new Error()) as never,
    Action: (ref, options) => decorateMethod(state, 'action', ref, options, new Error()) as never,
    Group: (options) => decorateGroup(state, options, new Error()),
    Command: (spec) => decorateCommand(state, spec, new Error()),
    get: (owner) => ownInstance(state, owner as Class) as never,
    fill: (instance) => fillInstance(state, instance),
  };
  return { ...bindFunctions(state), ...decorators };
}
