// Until a parse fills it, a field is an accessor, which notices that the program reads a default too soon.

import { type Frame, framesOf, peek, WATCHED, type Watched, watchedAt } from '@argloom/base';
import { hasLoadedNodeTest, isUnderJest, isUnderTestRunner } from '../../model/host/test-runner';
import { globalHandle } from '../../model/state/handle';
import type { FieldDeclaration, Group, Site, Target, Watch } from '../../records/declarations';
import type { Run, State } from '../../records/state';
import { reportLateField } from './report';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** What Node prints in place of a watched object, whose fields it would otherwise show as `[Getter/Setter]`. */
function plainCopy(this: Target): object {
  const own: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(this);
  for (const field of Object.keys(own)) if (watchedAt(this, field)) own[field] = { ...PLAIN, value: peek(this, field) };
  // A class's `prototype` cannot be redefined.
  if (typeof this === 'function') delete own.prototype;
  const copy = Object.setPrototypeOf(typeof this === 'function' ? class {} : {}, Object.getPrototypeOf(this));
  // Bun does not print a `name` that a class was given later, but does its `displayName`.
  return Object.defineProperties(copy, { displayName: { value: own.name?.value }, ...own, [INSPECT]: {} });
}

export const PLAIN = { writable: true, enumerable: true, configurable: true };

/** Has Node and Bun print a watched object as the plain one that it stands for. */
function printAsPlain(target: Target): void {
  if (!(INSPECT in target)) Reflect.defineProperty(target, INSPECT, { value: plainCopy, configurable: true });
}

function printAsItIs(target: Target): void {
  if ((target as { [INSPECT]?: unknown })[INSPECT] === plainCopy) Reflect.deleteProperty(target, INSPECT);
}

const isJestPreparing = ({ file, name }: Frame) => file.includes('jest-runtime') || name === '_callCircusHook';

/**
 * Mocking tools refuse an accessor or leave it out, so under a test runner the fields stay plain unless `earlyReads` is
 * set. A private registry that a test makes for itself is watched as ever, but only jest's stack tells a test from a module or a hook.
 */
function wantsWatches(state: State): boolean {
  const { earlyReads } = state.settings;
  if (earlyReads || !isUnderTestRunner()) return earlyReads !== 'allow';
  return isUnderJest() && state !== globalHandle()?.owner?.state && !framesOf(new Error()).some(isJestPreparing);
}

class FieldWatch implements Watch, Watched {
  declare read?: NonNullable<Watch['read']>;
  declare readonly declaration: FieldDeclaration;
  declare readonly className: string | undefined;
  declare value: unknown;
  declare muted: number;
  declare beforeRead?: Watched['beforeRead'];
  declare private readonly state: State;
  /** The parse that had ended before this field was declared, and so did not fill it. */
  declare private missed: Run | undefined;

  constructor(state: State, declaration: FieldDeclaration, className: string | undefined, value: unknown) {
    this.state = state;
    this.declaration = declaration;
    this.className = className;
    this.value = value;
    this.muted = 0;
    this.missed = state.run?.stage === 'parsing' ? undefined : state.run;
  }

  /** Only the first read is kept, and one that is late is reported at once. */
  get wantsRead(): boolean {
    return !this.muted && (!this.read || this.isLate);
  }

  private get isLate(): boolean {
    return !!this.missed && this.missed === this.state.run;
  }

  noteRead(site: Site): void {
    if (this.missed && this.isLate) {
      reportLateField(this.missed, this, site);
      this.muted++;
    } else this.read = { site, value: this.value };
  }

  assign(receiver: Target, value: unknown): void {
    const { target, field } = this.declaration;
    // Assigning to a subclass gives it a field of its own, as it would without the accessor.
    if (receiver === target) this.value = value;
    else Object.defineProperty(receiver, field, { ...PLAIN, value });
    if (!this.muted) this.missed = undefined;
  }

  release(): void {
    const { target, field } = this.declaration;
    // A sealed object keeps its accessor, which goes on holding the value.
    this.muted++;
    if (watchedAt(target, field) === this) Reflect.defineProperty(target, field, { value: this.value, writable: true });
    printAsItIs(target);
  }
}

/** Gives a field its value through an accessor, in place of a property that may be there. */
function startWatch(state: State, declaration: FieldDeclaration, className: string | undefined, value: unknown): void {
  const watch = new FieldWatch(state, declaration, className, value);
  function get(): unknown {
    watch.beforeRead?.();
    // A CommonJS test may require node:test after the declarations. Its mocks read a field before they look at the property.
    if (watch.wantsRead && !state.settings.earlyReads && hasLoadedNodeTest()) watch.release();
    if (watch.wantsRead) watch.noteRead(new Error());
    return watch.value;
  }
  function set(this: Target, assigned: unknown): void {
    watch.assign(this, assigned);
  }
  get[WATCHED] = watch;
  Object.defineProperty(declaration.target, declaration.field, { get, set });
  state.watches.push(watch);
}

/** Starts watching a field, if it is a plain property that can be redefined. */
export function watch(state: State, declaration: FieldDeclaration, className: string | undefined): void {
  const { value, writable, configurable } =
    Object.getOwnPropertyDescriptor(declaration.target, declaration.field) ?? {};
  if (!writable || !configurable || !wantsWatches(state)) return;
  startWatch(state, declaration, className, value);
  printAsPlain(declaration.target);
}

/** The same for all the fields of what `define` returns, which are plain. */
export function watchAll(state: State, { owner, fields }: Group): void {
  if (!fields.length || !wantsWatches(state)) return;
  for (const declaration of fields) startWatch(state, declaration, undefined, declaration.target[declaration.field]);
  printAsPlain(owner as Target);
}

/** Stops watching, as the fields are about to be filled. Returns those that were read, which stay on record until they are judged. */
export function releaseFields(state: State): Watch[] {
  const { watches } = state;
  for (const one of watches) one.release();
  state.watches = watches.filter(({ read }) => read);
  return [...state.watches];
}
