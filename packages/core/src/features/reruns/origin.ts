// What the stack of a declaration says of the module that made it.

import { callSitesOf, type Frame, fileWithoutQuery, framesOf, isInFile, remember } from '@argloom/base';
import { foldPath } from '../../model/host/process';
import type { Site, Turn } from '../../records/declarations';

/** What has called the outermost code of a path. The entry and Node's ES modules have `none`, as they run only once. */
type Runner = 'commonjs' | 'vite' | 'package' | 'none';

export interface Origin {
  /** The calls from the declaration outwards, as far as the top of a module or a callback that a package has called. */
  readonly path: readonly Frame[];
  /** For each file of the path: its query and the hash of its text, where the runtime tells. */
  readonly versions: ReadonlyMap<string, { readonly url: string; readonly hash: string | undefined }>;
  readonly runner: Runner;
  /** The places beneath the path, which for a module say who imported it. */
  readonly importers: readonly string[];
  readonly turn: Turn | undefined;
}

/** A text that is the same for each loading of a file. Node on Windows loads a file again for each spelling of its path. */
export const fileOf = (frame: Frame | undefined): string => (frame ? foldPath(fileWithoutQuery(frame)) : '');

export const placeOfFrame = (frame: Frame | undefined): string => fileOf(frame) + (frame?.position ?? '');

const isInstalled = ({ file }: Frame) => file.includes('node_modules');

function runnerOf(frame: Frame | undefined): Runner {
  if (frame?.file.startsWith('node:internal/modules/cjs/')) return 'commonjs';
  if (!frame || frame.isRuntime) return 'none';
  return /node_modules[\\/]vite(st|-node)?[\\/]/.test(frame.file) ? 'vite' : 'package';
}

function readOrigin(site: Site): Origin {
  const sites = callSitesOf(site);
  const all = framesOf(site);
  // Native functions and Node's queue of tasks stand between a program's own frames. The first frame is argloom's.
  const frames = all.filter(({ file }) => file && !file.endsWith('/task_queues')).slice(1);
  const leavesProgram = (frame: Frame, at: number) =>
    at > 0 && isInstalled(frame) && !isInstalled(frames[at - 1] as Frame);
  const end = frames.findIndex((frame, at) => frame.isRuntime || leavesProgram(frame, at));
  const path = end < 0 ? frames : frames.slice(0, end);
  const versionOf = (frame: Frame) => ({ url: frame.file, hash: sites[all.indexOf(frame)]?.getScriptHash?.() });
  const importers = frames.slice(path.length).filter(isInFile).map(placeOfFrame);
  const isEntry = !importers.length && frames.some(({ file }) => file.endsWith('/run_main'));
  return {
    path,
    versions: new Map(path.map((frame) => [fileOf(frame), versionOf(frame)])),
    runner: isEntry ? 'none' : runnerOf(frames[end]),
    importers,
    turn: site.turn,
  };
}

const origins = new WeakMap<Site, Origin>();

export const originAt = (site: Site): Origin => remember(origins, site, () => readOrigin(site));
