import { type CommandSpec, date, type GroupOptions, type Ref, SchemaError, url } from '@argloom/core';
import {
  addTo,
  type CallbackDeclaration,
  command,
  defaultOf,
  describeDeclaration,
  fresh,
  type Group,
  invalidate,
  type Kind,
  type Site,
  type Spec,
  type State,
  type Target,
} from '@argloom/core/machinery';
import { addMember, type Class, classesOf, groupOf, instanceOf, type Member, nameOf, UNKNOWN_CLASS } from './classes';

/** A decorator of either dialect. A standard one is given a context where an experimental one is given a key. */
type Decorator = (
  target: unknown,
  keyOrContext?: string | symbol | DecoratorContext,
  descriptor?: PropertyDescriptor,
) => unknown;

type Method = (this: unknown, value?: unknown) => unknown;

function refuse(state: State, message: string, field: unknown, site: Site): undefined {
  classesOf(state).problems.push([message, () => describeDeclaration(UNKNOWN_CLASS, { field: String(field), site })]);
}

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

/** A field's initial value. A class's own `name` and `length` are none, and have to be made writable. */
function takeOver(target: Target, field: string): unknown {
  const { writable, value } = Object.getOwnPropertyDescriptor(target, field) ?? {};
  if (writable) return value;
  Object.defineProperty(target, field, { value: undefined, writable: true, enumerable: true, configurable: true });
  return undefined;
}

/** Has a standard decorator's instance member found when `instance` is the one that the registry is making. */
function announce(state: State, instance: object, member: Member): void {
  const { constructing } = classesOf(state);
  if (constructing) addTo(constructing, instance, member);
}

/** Without its parentheses, a decorator is given the class or its prototype for a spec, and declares nothing. */
function checkCalled(spec: unknown): void {
  if (typeof spec === 'function' || Object.hasOwn(Object(spec), 'constructor')) {
    throw new SchemaError(['a decorator needs its parentheses, as in @Flag() or @Group()']);
  }
}

export function decorateField(state: State, kind: Kind, spec: Spec = {}, site: Site): Decorator {
  checkCalled(spec);
  return (target, context, descriptor) => {
    const isStandard = typeof context === 'object';
    const field = isStandard ? context.name : context;
    const isField = isStandard ? context.kind === 'field' && !context.private : !descriptor?.value && !descriptor?.get;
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
    const register = (group: Group, holder: Target) => {
      holder[field] = declare(group, holder, takeOver(holder, field));
    };

    if (isStandard && (context as ClassFieldDecoratorContext).static) {
      // Not `addInitializer`: some runtimes skip it on a static field, or run it before the field has its value.
      return function (this: Class, initial: unknown) {
        return declare(groupOf(state, this, site), this, initial);
      };
    }
    if (typeof target === 'function') return register(groupOf(state, target as Class, site), target as Class);
    const member = {
      field,
      site,
      className: target ? nameOf(target.constructor) : undefined,
      isMethod: false,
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

export function decorateMethod(
  state: State,
  stage: CallbackDeclaration['stage'],
  ref: Ref,
  options: CallbackDeclaration['options'] = {},
  site: Site,
): Decorator {
  return (target, context, descriptor) => {
    const isStandard = typeof context === 'object';
    const key = isStandard ? context.name : context;
    const method = (isStandard ? context.kind === 'method' && target : descriptor?.value) as Method | undefined;
    invalidate(state, site);
    if (typeof method !== 'function') return refuse(state, '@Validate and @Action go on methods', key, site);
    const field = String(key);

    const register = (group: Group, holder: Target) => {
      // Looked up at each call, so that an override or a test's spy is honoured. A #private method has no key.
      const call = (value: unknown) => ((holder[key as string] ?? method) as Method).call(holder, value);
      group.callbacks.push({ stage, ref, options, call, field, source: () => String(method), site });
    };
    const registerStatic = (owner: Class) => register(groupOf(state, owner, site), owner);

    if (!isStandard && typeof target === 'function') return registerStatic(target as Class);
    const className = isStandard ? undefined : nameOf((target as object).constructor);
    const member = { field, site, className, isMethod: true, register };
    if (!isStandard) return addMember(state, member, target as object);
    const { static: isStatic } = context as ClassMethodDecoratorContext;
    if (!isStatic) addMember(state, member, undefined);
    context.addInitializer(function (this: unknown) {
      if (isStatic) registerStatic(this as Class);
      else announce(state, this as object, member);
    });
    return undefined;
  };
}

export function decorateGroup(state: State, options: GroupOptions = {}, site: Site): Decorator {
  checkCalled(options);
  return (target) => {
    const owner = target as Class;
    const classes = classesOf(state);
    const group = groupOf(state, owner, site);
    group.options = { ...group.options, ...options };
    group.site = site;
    // A class's members are decorated just before it is. One with only static members is never instantiated.
    const mayHaveMembers = classes.hasNewMembers || Object.getPrototypeOf(owner) !== Function.prototype;
    if (!classes.grouped.has(owner)) classes.grouped.set(owner, { mayHaveMembers });
    classes.hasNewMembers = false;
    invalidate(state, site);
  };
}

function runOf(state: State, owner: Class): (() => unknown) | undefined {
  if (typeof owner.run === 'function') return () => (owner.run as Method).call(owner);
  const hasRun = 'run' in (owner.prototype as object) || 'run' in instanceOf(state, owner);
  return hasRun ? () => (instanceOf(state, owner) as { run(): unknown }).run() : undefined;
}

export function decorateCommand(state: State, spec: CommandSpec, site: Site): Decorator {
  return (target) => {
    decorateGroup(state, { command: spec?.name }, site)(target);
    const withRun = {
      ...spec,
      // Read when the schema is built, by which time a `run` that is a field has its value.
      get run() {
        return runOf(state, target as Class);
      },
    };
    command(state, withRun, site);
  };
}
