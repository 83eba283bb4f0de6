// Until a parse fills it, a field is an accessor, which notices that the program reads a default too soon.

import { framesOf, isInFile, WATCHED, type Watched, watchedAt } from '@argloom/base';
import type { FieldDeclaration, Site, Target, Watch } from '../../records/declarations';
import type { State } from '../../records/state';
import { PLAIN, printAsItIs, printAsPlain } from './inspect';
import { warnOfLateField } from './report';

/**
 * Whether a read is made by `invoke` of argloom's first release, which reads every field only to save it. It does so in
 * a callback of `map`, in a function that its method `isolate` calls, and all three are in one file.
 */
function isFirstReleaseSaving(site: Site): boolean {
  const [, reader, map, saver, method] = framesOf(site);
  const isOneFile = reader?.file === saver?.file && reader?.file === method?.file;
  return (
    isOneFile && !reader?.name && !!map?.name.endsWith('map') && !isInFile(map) && method?.name === 'Object.isolate'
  );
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
    const isLate = !!missed && missed === state.run;
    // Only the first read is kept, and one that is late is reported at once.
    if (watched.muted || (record.read && !isLate)) return watched.value;
    const site = new Error();
    if (isFirstReleaseSaving(site)) return watched.value;
    if (missed && isLate) {
      warnOfLateField(missed, record, site);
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
      printAsItIs(target);
    },
  };
  Object.defineProperty(target, field, { get: Object.assign(get, { [WATCHED]: watched }), set });
  printAsPlain(target);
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
