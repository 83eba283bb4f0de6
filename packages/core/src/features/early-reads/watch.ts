// Until a parse fills it, a field is an accessor, which notices that the program reads a default too soon.

import { peek, WATCHED, type Watched, watchedAt } from '@argloom/base';
import { printDiagnostics } from '../../model/diagnostics/print';
import { isError, report } from '../../model/diagnostics/report';
import { StageError } from '../../model/errors/errors';
import { describeDeclaration, locate, stackOf } from '../../model/errors/site';
import type { FieldDeclaration, Site, Target, Watch } from '../../records/declarations';
import type { Run, State } from '../../records/state';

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

const PLAIN = { writable: true, enumerable: true, configurable: true };

const describeRead = ({ className, declaration }: Watch, site: Site): string =>
  `${describeDeclaration(className, declaration)} was read at ${locate(site)}`;

function warnOfLateField(run: Run, watch: Watch, site: Site): void {
  const { earlyReads = 'warn' } = run.state.settings;
  const message = `${describeRead(watch, site)}, but was declared after parse(), so it holds only its default`;
  const tip = "import its module before parse(), or from a command's 'load'";
  if (earlyReads === 'error') throw new StageError(`${message}: ${tip}`);
  if (earlyReads === 'allow') return;
  // A stage that has found something already prints this along with it.
  const isAlone = run.printed === run.diagnostics.length;
  report(run, { code: 'early-read', message, tip, severity: 'warning' });
  if (isAlone) printDiagnostics(run);
}

/** Starts watching a field, if it is a plain property that can be redefined. */
export function watch(state: State, declaration: FieldDeclaration, className: string | undefined): void {
  const { target, field } = declaration;
  const { value, writable, configurable } = Object.getOwnPropertyDescriptor(target, field) ?? {};
  if (!writable || !configurable || state.settings.earlyReads === 'allow') return;
  const watched: Watched = { value, muted: 0 };
  /** The parse that had ended before this field was declared, and so did not fill it. */
  let missed = state.run?.stage === 'parsing' ? undefined : state.run;
  const get = () => {
    const late = missed === state.run && missed;
    const site = !watched.muted && (late || !record.read) && new Error();
    // In argloom's first release, `isolate` reads every field just to save it. Only the stack tells that from a real read.
    if (!site || /at (Object\.)?isolate /.test(stackOf(site))) return watched.value;
    if (late) {
      warnOfLateField(late, record, site);
      watched.muted++;
    } else record.read = { site, value: watched.value };
    return watched.value;
  };
  function set(this: Target, assigned: unknown): void {
    // Assigning to a subclass gives it a field of its own, as it would without the accessor.
    if (this !== target) Object.defineProperty(this, field, { ...PLAIN, value: assigned });
    else watched.value = assigned;
    if (!watched.muted) missed = undefined;
    // argloom's first release does not know of watches, so its parse ends this one by writing the field.
    if (state.run && !state.run.endsWatches) record.release();
  }
  const record: Watch = {
    declaration,
    className,
    release() {
      // A sealed object keeps its accessor, which goes on holding the value.
      watched.muted = Infinity;
      if (watchedAt(target, field) === watched)
        Reflect.defineProperty(target, field, { value: watched.value, writable: true });
      if (Reflect.get(target, INSPECT) === plainCopy) Reflect.deleteProperty(target, INSPECT);
    },
  };
  Object.defineProperty(target, field, { get: Object.assign(get, { [WATCHED]: watched }), set });
  if (!(INSPECT in target)) Reflect.defineProperty(target, INSPECT, { value: plainCopy, configurable: true });
  state.watches ??= [];
  state.watches.push(record);
}

/** Stops watching, as the fields are about to be filled. Returns those that were read, which stay on record until they are judged. */
export function releaseFields(state: State): Watch[] {
  const { watches = [] } = state;
  for (const one of watches) one.release();
  state.watches = watches.filter(({ read }) => read);
  return [...state.watches];
}

/** Whether a field holds what it held. A collection is copied for each parse, so its items are compared, and a date or a URL goes by its text. */
function isSame(before: unknown, after: unknown): boolean {
  const [a, b] = [before, after].map((value) =>
    value instanceof Map ? [...value].flat() : value instanceof Date || value instanceof URL ? value.toJSON() : value,
  );
  return Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((item, at) => item === b[at])
    : Object.is(a, b);
}

/** Reports each of the reads that got another value than the parse has now given. A refused line leaves them to the next. */
export function reportEarlyReads(run: Run, watches: readonly Watch[]): void {
  const { state, diagnostics } = run;
  const { earlyReads = 'warn' } = state.settings;
  if (diagnostics.some(isError)) return;
  for (const one of earlyReads === 'allow' ? [] : watches) {
    const { declaration, read } = one;
    if (!read || isSame(read.value, declaration.target[declaration.field])) continue;
    report(run, {
      code: 'early-read',
      message: `${describeRead(one, read.site)} before parse(), so that code has its default`,
      tip: 'read it in an action, or in a function that is called after parse()',
      argument: run.schema.arguments.find((argument) => argument.declaration === declaration),
      severity: earlyReads === 'error' ? 'error' : 'warning',
    });
  }
  if (!diagnostics.some(isError)) state.watches = state.watches?.filter((one) => !watches.includes(one));
}
