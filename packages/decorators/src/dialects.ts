import { addTo } from '@argloom/base';
import { SchemaError } from '@argloom/core';
import { describeDeclaration, type Site, type State } from '@argloom/core/machinery';
import { classesOf, type Member, UNKNOWN_CLASS } from './classes';

/** A decorator of either dialect. A standard one is given a context where an experimental one is given a key. */
export type Decorator = (
  target: unknown,
  keyOrContext?: string | symbol | DecoratorContext,
  descriptor?: PropertyDescriptor,
) => unknown;

export type Method = (this: unknown, value?: unknown) => unknown;

export function refuse(state: State, message: string, field: unknown, site: Site): undefined {
  classesOf(state).problems.push([message, () => describeDeclaration(UNKNOWN_CLASS, { field: String(field), site })]);
}

/** Records that `instance` has this member, if the registry is making an instance now. For standard decorators. */
export function announce(state: State, instance: object, member: Member): void {
  const { constructing } = classesOf(state);
  if (constructing) addTo(constructing, instance, member);
}

/** Without its parentheses, a decorator is given the class or its prototype for a spec, and declares nothing. */
export function checkCalled(spec: unknown): void {
  if (typeof spec === 'function' || Object.hasOwn(Object(spec), 'constructor')) {
    throw new SchemaError(['a decorator needs its parentheses, as in @Flag() or @Group()']);
  }
}
