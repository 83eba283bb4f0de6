// How a copy of argloom gets at a registry's state. Copies of one build share it, and another build is refused.

import { BUILD, framesOf, isInFile } from '@argloom/base';
import type { Site } from '../../records/declarations';
import type { State } from '../../records/state';
import { SchemaError } from '../errors/errors';
import { LOADING } from '../errors/site';
import { createState } from './state';

/** The key of a handle: on `globalThis` for the global registry, and on private registries and plugin contexts. */
const REGISTRY = Symbol.for('argloom.registry.v1');

/** A private registry, a plugin's context or `globalThis`. */
export interface Holder {
  [REGISTRY]?: Handle;
}

/** A copy of argloom. The stack of `site` begins in its file. */
interface Copy {
  readonly build: string;
  readonly site: Site | undefined;
}

/** Stands in for `parse`, and gets its registry and its words. */
export type Probe = (
  call: Holder & { words: readonly string[]; start: number },
  mayWait: boolean,
) => PromiseLike<never>;

/** The only record that different builds read from each other, so its fields must keep their meaning. */
interface Handle {
  /** The copy that used the registry first. Only copies of its build may look at the state. */
  owner?: Copy & { readonly state: State };
  /** Once two builds have met here, every further use throws this, even if somebody has caught it. */
  clash?: SchemaError;
  /** Set on the global handle by the `argloom` command, to stop a program at its `parse` call. */
  probe?: Probe;
}

/** Version 0.1.0 checks nothing, and keeps its state in the handle itself. Whenever it declares or parses, it writes one of these fields. */
type Unchecked = Partial<Pick<State, 'groups' | 'settings' | 'schema' | 'run' | 'latest'>>;

const THIS_COPY: Copy = { build: BUILD, site: LOADING };

const uncheckedCopy = (site: Site | undefined): Copy => ({ build: '0.1.0', site });

function refuse(handle: Handle, ...copies: Copy[]): never {
  const places = copies.map(
    ({ build, site }) => `${build} (${framesOf(site).find(isInFile)?.file ?? 'an unknown file'})`,
  );
  const cure = "make argloom a peer dependency of each library, or choose one build with 'overrides' in package.json";
  handle.clash ??= new SchemaError([[`two builds of argloom use one registry: ${cure}`, ...places].join('\n    ')]);
  throw handle.clash;
}

/** Makes this copy the owner of a handle, and has a copy of 0.1.0 throw when it writes to it. That copy can still read, to report the error. */
function own(handle: Handle & Unchecked, state: State): Handle {
  function trap(): never {
    const site = new Error();
    // Without the accessor's own frame, the stack begins in the other copy's file.
    (Error as { captureStackTrace?(error: Error, above: unknown): void }).captureStackTrace?.(site, trap);
    return refuse(handle, THIS_COPY, uncheckedCopy(site));
  }
  const { groups = [], settings = {}, schema, run, latest } = handle;
  for (const [field, value] of Object.entries({ groups, settings, schema, run, latest }))
    Object.defineProperty(handle, field, { get: () => value, set: trap });
  handle.owner = { ...THIS_COPY, state };
  return handle;
}

/** What a private registry or a plugin's context holds, so that `stateOf` can find its state. */
export const holderOf = (state: State): Holder => ({ [REGISTRY]: own({}, state) });

/** The state behind a private registry or a plugin's context. Anything else stands for the global registry. */
export function stateOf(holder: object | undefined): State {
  const handle = (holder as Holder | undefined)?.[REGISTRY];
  return handle ? stateIn(handle) : globalState();
}

function stateIn(handle: Handle): State {
  const { owner, clash } = handle;
  if (clash) throw clash;
  if (owner?.build === BUILD) return owner.state;
  return refuse(handle, owner ?? uncheckedCopy((handle as Unchecked).latest), THIS_COPY);
}

/** The handle of the global registry, if any copy has made it. Looking at it is no use of that registry. */
export const globalHandle = (): Handle | undefined => (globalThis as Holder)[REGISTRY];

/** The global registry's state. The first build to ask for it is the only one that gets it. */
export function globalState(): State {
  const handle: Handle & Unchecked = globalHandle() ?? {};
  if (!handle.owner) {
    const { latest, run, settings = {} } = handle;
    (globalThis as Holder)[REGISTRY] = own(handle, createState());
    if (latest || run || Object.keys(settings).length) refuse(handle, uncheckedCopy(latest), THIS_COPY);
  }
  return stateIn(handle);
}
