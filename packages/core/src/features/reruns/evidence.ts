// Whether two declarations of one name come from a module that ran twice. Without evidence they are duplicates.

import { framesOf, remember } from '@argloom/base';
import { locate } from '../../model/errors/site';
import type { Group, Site } from '../../records/declarations';
import type { State } from '../../records/state';
import { fileOf, type Origin, originAt, placeOfFrame } from './origin';

/** A group, a command or a call of `configure`. */
export interface Declared {
  readonly site: Site;
  readonly key?: string | undefined;
  /** How many parses had ended. */
  readonly parses: number;
}

/**
 * - `reload`: their file was loaded anew, so the later one replaces the earlier whatever it says.
 * - `key`: they have the same `key`.
 */
export type Evidence = 'reload' | 'key';

/** Whether a file that leads to both has had another query, or another text. */
function hasOtherVersion(a: Origin, b: Origin): boolean {
  return [...a.versions].some(([file, { url, hash }]) => {
    const other = b.versions.get(file);
    return other && (other.url !== url || (hash && other.hash && hash !== other.hash));
  });
}

/** Whether argloom's own file has run again in between, as when jest or Bun drops every module. */
function hasOtherArgloom({ turn: a }: Origin, { turn: b }: Origin): boolean {
  if (!a || !b || a.loading === b.loading) return false;
  return placeOfFrame(framesOf(a.loading)[0]) === placeOfFrame(framesOf(b.loading)[0]);
}

/** Whether a loader that can forget a module has started it twice. One start has one importer, and in CommonJS one turn. */
function hasOtherStart(a: Origin, b: Origin): boolean {
  if (a.runner !== b.runner || fileOf(a.path.at(-1)) !== fileOf(b.path.at(-1))) return false;
  const hasOtherTurn = !!a.turn && !!b.turn && a.turn.loading === b.turn.loading && a.turn !== b.turn;
  if (a.runner === 'commonjs') return hasOtherTurn || a.importers.some((one, at) => one !== (b.importers[at] ?? one));
  // Vite's modules may wait, so only a statement that runs again tells of a new start.
  return a.runner === 'vite' && hasOtherTurn && `${a.path.map(placeOfFrame)}` === `${b.path.map(placeOfFrame)}`;
}

function isReloaded(earlier: Declared, later: Declared): boolean {
  const [a, b] = [originAt(earlier.site), originAt(later.site)];
  if (!a.path.length || fileOf(a.path[0]) !== fileOf(b.path[0])) return false;
  // An edit may have moved the declaration, but a reloader runs the program once before it sees the edit.
  const hasParseBetween = earlier.parses !== later.parses;
  if (!hasParseBetween && placeOfFrame(a.path[0]) !== placeOfFrame(b.path[0])) return false;
  return hasOtherVersion(a, b) || hasOtherArgloom(a, b) || hasOtherStart(a, b);
}

export function evidenceOfRerun(earlier: Declared, later: Declared): Evidence | undefined {
  const haveKeys = earlier.key !== undefined && later.key !== undefined;
  if (haveKeys && earlier.key !== later.key) return undefined;
  if (isReloaded(earlier, later)) return 'reload';
  return haveKeys ? 'key' : undefined;
}

/** Declarations that have the same text here cannot be a `reload` of each other, which spares comparing each pair. */
export function loadOf({ site }: Declared): string {
  const { versions, runner, importers, turn } = originAt(site);
  const start = runner === 'commonjs' || runner === 'vite' ? [importers, numberOf(turn)] : [];
  return JSON.stringify([[...versions.values()], start, numberOf(turn?.loading)]);
}

const numbers = new WeakMap<object, number>();
let counted = 0;
const numberOf = (thing: object | undefined) => thing && remember(numbers, thing, () => ++counted);

/** Has `argloom check` warn that `what` was taken for a copy, unless a `key` vouches for that. */
export function noteMerge(state: State, what: string, earlier: Declared, later: Declared): void {
  if (earlier.key !== undefined && earlier.key === later.key) return;
  state.merges.set(what, locate(later.site));
}

export function declaredGroup(group: Group): Declared {
  const { site, parses, options } = group.original ?? group;
  return { site, parses, key: options.key };
}
