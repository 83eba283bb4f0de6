// The text of a launcher. Each successful start reads it, so all but a few lines are strings that V8 only skips.
import { readFileSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import type { Footprint } from '@argloom/launcher/footprint';
import type { Recording } from '@argloom/launcher/recording';
import { SIGNATURE } from '../load/launched';

interface Answers {
  readonly triggers: readonly string[];
  readonly recording: Recording;
  readonly footprint: Footprint;
}

export interface Parts {
  readonly shebang: string;
  readonly isModule: boolean;
  /** The entry's path from the launcher's folder, with forward slashes. */
  readonly entry: string;
  /** Absent if the program answers everything. */
  readonly answers?: Answers | undefined;
}

/** A string literal in ASCII, which is the quickest to decode. */
function literal(text: string): string {
  const escaped = text
    .replace(/[\\']/g, '\\$&')
    .replace(/[^ -~]/g, (unit) => (unit === '\n' ? '\\n' : `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`));
  return `'${escaped}'`;
}

/** The strings stand in a function, as V8 would copy them at each start if they stood at the top level. */
function answering({ triggers, ...recorded }: Answers): string {
  const code = readFileSync(new URL('./answer.cjs', import.meta.url), 'utf8');
  return `function answer(words) {
  const code = ${literal(code)};
  const recorded = ${literal(JSON.stringify(recorded))};
  try {
    const answering = {};
    new Function('module', 'require', code)(answering, builtin);
    answering.exports.answer(JSON.parse(recorded), words, file);
  } catch {
    // Whatever has gone wrong here, the program can still answer.
  }
}
const triggers = [${triggers.map(literal).join(', ')}];
const words = process.argv.slice(2);
if (words.some((word) => triggers.includes(word.split('=', 1)[0]))) answer(words);
`;
}

export function sourceOf({ shebang, isModule, entry, answers }: Parts): string {
  const url = entry.replace(/[%#?\\\t\n\r]/g, encodeURIComponent);
  return `${shebang}
${SIGNATURE}
const entry = ${literal(entry)};
const builtin = (name) => process.getBuiltinModule(name);
const file = builtin('node:path').resolve(${isModule ? 'import.meta.dirname' : '__dirname'}, entry);
${answers ? answering(answers) : ''}const modules = builtin('node:module');
if (process.versions.bun || process.versions.deno) {
  if (process.versions.bun) Bun.main = file;
  ${isModule ? 'await ' : ''}import(${literal(url)});
} else {
  modules.enableCompileCache?.();
  // Unlike an import, this makes the entry the main module, as if it had been started itself.
  modules.runMain(file);
}
`;
}

/** How a launcher in `folder` names a file. Only another drive gives an absolute path. */
export function pathFrom(folder: string, file: string): string {
  const path = relative(folder, file).replaceAll(sep, '/');
  return isAbsolute(path) || path.startsWith('../') ? path : `./${path}`;
}
