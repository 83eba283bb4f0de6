// Whether two declarations of one name come from a module that ran twice. Without evidence they are duplicates.

import { framesOf, remember } from '@argloom/base';
import { locate } from '../../model/errors/site';
import type { Group, Site } from '../../records/declarations';
import type { State } from '../../records/state';
import { fileOf, type Origin, originAt, placeOfFrame } from './origin';
import { isSameSpec } from './same-spec';

/** A group, a command or a call of `configure`. */
export interface Declared {
  readonly site: Site;
  readonly key?: string | undefined;
  /** How many parses had ended. argloom's first release does not count them. */
  readonly parses?: number | undefined;
  /** All that the program wrote in it. */
  spec?(): unknown;
}

/**
 * - `reload`: their file was loaded anew, so the later one replaces the earlier whatever it says.
 * - `key`: they have the same `key`.
 * - `repeat`: the same calls have led to the same spec.
 */
export type Evidence = 'reload' | 'key' | 'repeat';

/** Whether a file that leads to both has had another query, or another text. */
function hasOtherVersion(a: Origin, b: Origin): boolean {
  return [...a.versions].some(([file, { url, hash }]) => {
    const other = b.versions.get(file);
    return other && (other.url !== url || (hash && other.hash && hash !== other.hash));
  });
}

/** Whether argloom's own file has run again in between, as when jest or Bun drops every module. */
function hasOtherArgloom({ turn: a }: Origin, { turn: b }: Origin): boolean {
  if (!a || !b || a.load === b.load) return false;
  return placeOfFrame(framesOf(a.load)[0]) === placeOfFrame(framesOf(b.load)[0]);
}

/** Whether a loader that can forget a module has started it twice. One start has one importer, and in CommonJS one turn. */
function hasOtherStart(a: Origin, b: Origin): boolean {
  if (a.runner !== b.runner || fileOf(a.path.at(-1)) !== fileOf(b.path.at(-1))) return false;
  const hasOtherTurn = !!a.turn && !!b.turn && a.turn.load === b.turn.load && a.turn !== b.turn;
  if (a.runner === 'commonjs') return hasOtherTurn || a.importers.some((one, at) => one !== (b.importers[at] ?? one));
  // Vite's modules may wait, so only a statement that runs again tells of a new start.
  return a.runner === 'vite' && hasOtherTurn && a.route === b.route && a.path.length > 0;
}

function isReloaded(earlier: Declared, later: Declared): boolean {
  const [a, b] = [originAt(earlier.site), originAt(later.site)];
  if (!a.path.length || fileOf(a.path[0]) !== fileOf(b.path[0])) return false;
  // An edit may have moved the declaration, but a reloader runs the program once before it sees the edit.
  const hasParseBetween = earlier.parses !== undefined && later.parses !== undefined && earlier.parses !== later.parses;
  if (!hasParseBetween && placeOfFrame(a.path[0]) !== placeOfFrame(b.path[0])) return false;
  return hasOtherVersion(a, b) || hasOtherArgloom(a, b) || hasOtherStart(a, b);
}

function isRepeated(earlier: Declared, later: Declared): boolean {
  const [a, b] = [originAt(earlier.site), originAt(later.site)];
  // Where nothing can run the code again, it is a loop, and two functions of one text close over different values.
  return !!a.route && a.route === b.route && isSameSpec(earlier.spec?.(), later.spec?.(), a.runner !== 'none');
}

export function evidenceOfRerun(earlier: Declared, later: Declared): Evidence | undefined {
  const haveKeys = earlier.key !== undefined && later.key !== undefined;
  if (haveKeys && earlier.key !== later.key) return undefined;
  if (isReloaded(earlier, later)) return 'reload';
  if (haveKeys) return 'key';
  return isRepeated(earlier, later) ? 'repeat' : undefined;
}

/** Declarations that have the same text here cannot be a `reload` of each other, which spares comparing each pair. */
export function loadOf({ site }: Declared): string {
  const { versions, runner, importers, turn } = originAt(site);
  const start = runner === 'commonjs' || runner === 'vite' ? [importers, numberOf(turn)] : [];
  return JSON.stringify([[...versions.values()], start, numberOf(turn?.load)]);
}

const numbers = new WeakMap<object, number>();
let counted = 0;
const numberOf = (thing: object | undefined) => thing && remember(numbers, thing, () => ++counted);

/** Has `argloom check` warn that `what` was taken for a copy, unless a `key` vouches for that. */
export function noteMerge(state: State, what: string, earlier: Declared, later: Declared): void {
  if (earlier.key !== undefined && earlier.key === later.key) return;
  state.merges ??= new Map();
  state.merges.set(what, locate(later.site));
}

export function declaredGroup(group: Group): Declared {
  const { site, parses, options, className, fields, callbacks } = group.original ?? group;
  const spec = () => [
    className,
    options,
    fields.map(({ field, kind, spec, initial }) => [field, kind, spec, initial]),
    callbacks.map(({ field, stage, ref, options, source, call }) => [field, stage, ref, options, source(), call]),
  ];
  return { site, parses, key: options.key, spec };
}
