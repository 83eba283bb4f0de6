import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, resolve } from 'node:path';
import { BUILD } from '@argloom/base';
import { pack, triggersOf } from '@argloom/launcher/pack';
import { quote, UsageError } from 'argloom';
import { checkBuild } from '../load/entry';
import { entryIn } from '../load/launched';
import { nearestTo, realPathOf } from '../load/paths';
import { isTypeScript } from '../load/runtime';
import { recordProgram } from './record-program';
import { pathFrom, sourceOf } from './source';

/** A file's text, or `undefined` if there is no such file. */
export function readIfThere(file: string): string | undefined {
  try {
    return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
  } catch (error) {
    throw new UsageError(`cannot read ${quote(file)}: ${(error as Error).message}`);
  }
}

/** The program itself, also if the file is its launcher. */
export function programOf(given: string): string {
  const file = realPathOf(given);
  const inner = entryIn(readIfThere(file) ?? '');
  if (inner === undefined) return file;
  const entry = resolve(dirname(file), inner);
  if (existsSync(entry)) return realPathOf(entry);
  throw new UsageError(`${quote(given)} is the launcher of ${quote(inner)}, which is not there`);
}

function isModule(file: string): boolean {
  if (/\.[cm]js$/.test(file)) return file.endsWith('.mjs');
  const manifest = nearestTo(file, 'package.json');
  try {
    return !!manifest && JSON.parse(readFileSync(manifest, 'utf8').trim()).type === 'module';
  } catch (error) {
    throw new UsageError(`cannot read ${quote(manifest ?? '')}: ${(error as Error).message}`);
  }
}

/** Why a launcher cannot start with the entry's first line, if it cannot. */
function obstacleTo(line: string): string | undefined {
  if (/^#!\s*\/\S*\/node(js)?$/.test(line)) return 'it only names a place on this machine';
  return /[\s/](a|ba|da|k|z)?sh( -[a-z]*)?$/.test(line) ? 'a shell cannot run a launcher' : undefined;
}

/** The entry's own first line may choose a runtime or its options, so it is kept, or else a note says why not. */
function shebangFor(entry: string): { shebang: string; notes: string[] } {
  const own = /^\uFEFF?(#!.*)/.exec(readIfThere(entry) ?? '')?.[1]?.trimEnd();
  const obstacle = own && obstacleTo(own);
  if (own && !obstacle) return { shebang: own, notes: [] };
  const shebang = '#!/usr/bin/env node';
  const notes = own ? [`the launcher starts with '${shebang}' in place of ${quote(own)}: ${obstacle}`] : [];
  if (!isTypeScript(entry)) return { shebang, notes };
  throw new UsageError(`${quote(basename(entry))} is TypeScript, which Node does not run in an installed package`, {
    tip: "give the compiled entry, or start this one with a line such as '#!/usr/bin/env bun'",
  });
}

/** The text of the launcher that `out` should hold, and notes on a first line that is not kept and on the lines that the program has to answer. */
export function makeLauncher(
  options: { entry: string; timeout: number },
  out: string,
): { text: string; notes: string[] } {
  const program = programOf(options.entry);
  const file = realPathOf(out);
  const entry = pathFrom(dirname(file), program);
  if (file === program) throw new UsageError(`${quote(out)} is the program itself: its launcher is another file`);
  if (isAbsolute(entry)) throw new UsageError(`${quote(out)} has to be on the same drive as the program`);
  if (/\.([cm]?ts|[jt]sx|json)$/.test(file))
    throw new UsageError(`${quote(out)} cannot be a launcher, which is JavaScript`, {
      tip: 'end it in .js, .mjs or .cjs',
    });
  checkBuild(program);
  const { shebang, notes: dropped } = shebangFor(program);
  const { answers: recorded, notes } = recordProgram(program, { timeout: options.timeout, launcher: basename(file) });
  const loadedFor = notes.map((note) => `the program is loaded for ${note}`);
  const triggers = recorded ? triggersOf(recorded.schema) : [];
  const answers =
    recorded && triggers.length
      ? { triggers, recording: pack(recorded.schema, BUILD), footprint: recorded.footprint }
      : undefined;
  return { text: sourceOf({ shebang, isModule: isModule(file), entry, answers }), notes: dropped.concat(loadedFor) };
}
