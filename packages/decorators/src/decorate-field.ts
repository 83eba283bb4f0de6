import { peek, watchedAt } from '@argloom/base';
import { date, url } from '@argloom/core';
import {
  defaultOf,
  fresh,
  type Group,
  invalidate,
  type Kind,
  type Site,
  type Spec,
  type State,
  type Target,
  watch,
} from '@argloom/core/machinery';
import { addMember, type Class, groupOf, nameOf } from './classes';
import { announce, checkCalled, type Decorator, refuse } from './dialects';
import { openClasses } from './hooks';

/** The compiler's `design:type`, if reflect-metadata is loaded. `Object` and `Array` say too little to be types. */
function annotationOf(target: object, key: string): unknown {
  const type = (Reflect as { getMetadata?(name: string, target: object, key: string): unknown }).getMetadata?.(
    'design:type',
    target,
    key,
  );
  return [String, Number, Boolean, BigInt, Date, URL].find((known) => known === type);
}

function typeFrom(annotation: unknown, initial: unknown): unknown {
  if (annotation === Date || initial instanceof Date) return date();
  return annotation === URL || (typeof initial === 'object' && initial instanceof URL) ? url() : annotation;
}

/** Returns a field's initial value. A class's built-in `name` or `length` is not one, and is made a writable field. */
function takeOver(target: Target, field: string): unknown {
  const { writable } = Object.getOwnPropertyDescriptor(target, field) ?? {};
  if (writable || watchedAt(target, field)) return peek(target, field);
  Object.defineProperty(target, field, { value: undefined, writable: true, enumerable: true, configurable: true });
  return undefined;
}

export function decorateField(state: State, kind: Kind, spec: Spec = {}, site: Site): Decorator {
  checkCalled(spec);
  return (target, context, descriptor) => {
    const isStandard = typeof context === 'object';
    const field = isStandard ? context.name : context;
    const isField = isStandard ? context.kind === 'field' && !context.private : !descriptor?.value && !descriptor?.get;
    openClasses(state);
    invalidate(state, site);
    if (!isField || typeof field !== 'string')
      return refuse(state, `a ${kind} must be a public field, and its decorator needs parentheses`, field, site);
    if ('default' in spec)
      refuse(state, "a decorated field takes no 'default': its initial value is the default", field, site);
    const annotation = isStandard ? undefined : annotationOf(target as object, field);

    const declare = (group: Group, holder: Target, initial: unknown) => {
      group.fields.push({
        kind,
        spec,
        target: holder,
        field,
        initial,
        annotation: typeFrom(annotation, initial),
        site,
      });
      return fresh(defaultOf(kind, spec, initial));
    };
    const watchIn = ({ fields, className }: Group) => {
      const declaration = fields.findLast((one) => one.site === site);
      if (declaration) watch(state, declaration, className);
    };
    const register = (group: Group, holder: Target) => {
      holder[field] = declare(group, holder, takeOver(holder, field));
      watchIn(group);
    };

    if (isStandard && (context as ClassFieldDecoratorContext).static) {
      context.addInitializer(function (this: unknown) {
        watchIn(groupOf(state, this as Class, site));
      });
      // The field is not declared there too, as some runtimes skip it on a static field, or run it before the field has its value.
      return function (this: Class, initial: unknown) {
        return declare(groupOf(state, this, site), this, initial);
      };
    }
    if (typeof target === 'function') return register(groupOf(state, target as Class, site), target as Class);
    const member = {
      field,
      site,
      className: target ? nameOf(target.constructor) : undefined,
      identity: field,
      register,
    };
    addMember(state, member, target ?? undefined);
    if (!isStandard) return undefined;
    return function (this: object, initial: unknown) {
      announce(state, this, member);
      return initial;
    };
  };
}
