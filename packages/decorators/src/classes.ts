import { addTo } from '@argloom/base';
import { SchemaError } from '@argloom/core';
import {
  type ClassHooks,
  complain,
  type Draft,
  describeDeclaration,
  type Group,
  hasUnloaded,
  locate,
  parsesEnded,
  type Run,
  type Site,
  type State,
  type Target,
} from '@argloom/core/machinery';

/** A decorated class, as the machinery sees it. */
export type Class = Target & (new () => Target);

export const UNKNOWN_CLASS = '(a class)';

/** A decorated instance field or method, which waits for an instance. */
export interface Member {
  readonly field: string;
  readonly site: Site;
  /** Unknown to a standard decorator. */
  readonly className: string | undefined;
  /** A subclass's member with the same `identity` replaces this one. */
  readonly identity: string;
  register(group: Group, instance: Target): void;
}

/** What is known of a class with `@Group` or `@Command`. */
export interface Grouped {
  mayHaveMembers: boolean;
  /** argloom's own, once made, and whether it turned out to have decorated members. */
  instance?: Target;
  hasMembers?: boolean;
  isCommand?: boolean;
  /** Whether `get` has asked for that instance, or `fill` was given one of the class. */
  isWanted?: boolean;
  /** What argloom's own instance held when its constructors last called `fill`. */
  whenFilled?: Target;
}

/** What a registry keeps of its decorated classes. */
export interface Classes extends ClassHooks {
  readonly groups: Map<Class, Group>;
  /** The classes with `@Group` or `@Command`. */
  readonly grouped: Map<Class, Grouped>;
  /** Instance members that no instance has claimed. */
  readonly unclaimed: Set<Member>;
  /** How many instance members have been decorated. */
  memberCount: number;
  /** Instance members by prototype, for experimental decorators, which are given the prototype. */
  readonly byPrototype: Map<object, Member[]>;
  /**
   * Members by instance, while one is being made. Standard decorators get no prototype, so their initializers add here.
   */
  constructing: Map<object, Member[]> | undefined;
  /** For each run, the instance that `instanceFor` gave for each class. */
  readonly provided: WeakMap<Run, Map<object, Target>>;
  readonly problems: [message: string, place: () => string][];
}

/** What the registry keeps of its classes. A decorator has made it, with `openClasses`. */
export const classesOf = (state: State): Classes => state.classes as Classes;

/** The instance of a class that `instanceFor` gave for the latest run, if any. */
export const providedFor = (state: State, owner: object): Target | undefined =>
  state.run && classesOf(state).provided.get(state.run)?.get(owner);

/** The class's name, unless a static field called `name` has replaced it: that holds a value, perhaps a secret. */
export function nameOf(owner: object): string {
  const { writable, value } = Object.getOwnPropertyDescriptor(owner, 'name') ?? {};
  return (!writable && value) || UNKNOWN_CLASS;
}

export function groupOf(state: State, owner: Class, site: Site): Group {
  const { groups } = classesOf(state);
  let group = groups.get(owner);
  if (!group) {
    group = {
      owner,
      className: nameOf(owner),
      options: {},
      fields: [],
      callbacks: [],
      site,
      builtin: false,
      parses: parsesEnded(state),
    };
    groups.set(owner, group);
    state.groups.push(group);
  }
  return group;
}

/** Whether a class looks like what a decorator returns in place of its base: it has no name of its own. */
export function isStandIn(owner: Class): boolean {
  const base = Object.getPrototypeOf(owner);
  const name = Object.getOwnPropertyDescriptor(owner, 'name')?.value;
  return base !== Function.prototype && (!name || name === nameOf(base));
}

/** Moves all that is known of a class to the one that a decorator has put in its place. */
export function replaceClass(state: State, before: Class, after: Class): void {
  const { groups, grouped } = classesOf(state);
  const old = groups.get(before);
  if (!old || before === after) return;
  const { options, fields = [], callbacks = [] } = groups.get(after) ?? {};
  const group: Group = {
    ...old,
    owner: after,
    options: { ...old.options, ...options },
    fields: [...old.fields, ...fields],
    callbacks: [...old.callbacks, ...callbacks],
  };
  state.groups = [...state.groups.filter(({ owner }) => owner !== before && owner !== after), group];
  groups.delete(before);
  groups.set(after, group);
  const record = grouped.get(before);
  grouped.delete(before);
  if (record) grouped.set(after, record);
}

export function addMember(state: State, member: Member, prototype: object | undefined): void {
  const classes = classesOf(state);
  classes.unclaimed.add(member);
  classes.memberCount++;
  if (prototype) addTo(classes.byPrototype, prototype, member);
}

function inheritedMembers(classes: Classes, object: object | null): Member[] {
  return object
    ? inheritedMembers(classes, Object.getPrototypeOf(object)).concat(classes.byPrototype.get(object) ?? [])
    : [];
}

function instantiate(classes: Classes, owner: Class): Target {
  const outer = classes.constructing;
  const reported = new Map<object, Member[]>();
  classes.constructing = reported;
  const grouped = classes.grouped.get(owner) as Grouped;
  let instance: Target;
  try {
    instance = new owner();
  } catch (error) {
    if (error instanceof SchemaError) throw error;
    const cure = 'Make the decorated fields static, or move them to a class of options with no constructor';
    const place = `${nameOf(owner)} (${locate((classes.groups.get(owner) as Group).site)})`;
    const problem = `argloom makes one instance with no arguments to learn the defaults, and that threw: ${String(error)}. ${cure}`;
    throw Object.assign(new SchemaError([`${problem}\n    ${place}`]), { cause: error });
  } finally {
    classes.constructing = outer;
  }
  // A subclass that decorates a member again replaces it, in the same place.
  const members = new Map<string, Member>();
  for (const member of inheritedMembers(classes, instance).concat(reported.get(instance) ?? [])) {
    members.set(member.identity, member);
    classes.unclaimed.delete(member);
  }
  grouped.hasMembers = members.size > 0;
  for (const member of members.values()) member.register(classes.groups.get(owner) as Group, instance);
  return instance;
}

export function instanceOf(state: State, owner: Class): Target {
  const classes = classesOf(state);
  const grouped = classes?.grouped.get(owner);
  if (!grouped && isStandIn(owner)) return instanceOf(state, Object.getPrototypeOf(owner));
  if (!grouped)
    throw new SchemaError([`get(${nameOf(owner)}): the class needs @Group() or @Command() from this registry`]);
  grouped.instance ??= instantiate(classes, owner);
  return grouped.instance;
}

export function finish(draft: Draft): void {
  const classes = classesOf(draft.state);
  for (const [owner, { mayHaveMembers }] of classes.grouped) if (mayHaveMembers) instanceOf(draft.state, owner);
  for (const [message, place] of classes.problems) complain(draft, message, [place()]);
}

/** Complains of the instance members that no class has claimed, unless a module that is missing here may have the subclass. */
export function checkUnclaimed(draft: Draft): void {
  if (draft.isPartial || hasUnloaded(draft)) return;
  for (const member of classesOf(draft.state).unclaimed) {
    const message = `the instance member '${member.field}' would be lost: make it static, or put @Group() on its class and read it with get()`;
    complain(draft, message, [describeDeclaration(member.className ?? UNKNOWN_CLASS, member)]);
  }
}
