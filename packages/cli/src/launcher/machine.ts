// Recognises what a text has from the machine that makes the launcher.

import { homedir, tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { escapeRegExp, SHORTEST_SEARCHED } from '@argloom/base';
import type { Detector } from '@argloom/launcher/withhold';
import { nearestTo, PATH_FLAGS, realPathOf } from '../load/paths';
import { DRAFT } from './protocol';

function patternFor(folder: string): RegExp {
  // Every absolute path holds the root.
  if (dirname(folder) === folder) return new RegExp(`(^|[\\s='"])${escapeRegExp(folder)}`, PATH_FLAGS);
  const spellings = [folder, realPathOf(folder)]
    // JSON doubles each backslash.
    .flatMap((path) => [path, path.replaceAll('\\', '/'), path.replaceAll('\\', '\\\\'), pathToFileURL(path).pathname])
    .map((path) => escapeRegExp(path.replace(/[/\\]+$/, '')));
  return new RegExp(`(${spellings.join('|')})(?!\\w)`, PATH_FLAGS);
}

/** Looks at the machine as it is now, before the program can change its working folder. */
export function detectorFor(entry: string): (conceal: (text: string) => string) => Detector {
  const folders = Object.entries({
    'the working folder': process.cwd(),
    "the program's folder": dirname(nearestTo(entry, 'package.json') ?? entry),
    'the home folder': homedir(),
    'the temporary folder': tmpdir(),
    "the runtime's path": process.execPath,
  }).flatMap(([what, folder]) => (folder ? [{ what, pattern: patternFor(folder) }] : []));
  return (conceal) => (text) => {
    if (text.includes(DRAFT)) return 'the name of the file that was started';
    // A shorter text, such as the name of a flag, equals a secret only by chance.
    if (text.length >= SHORTEST_SEARCHED && conceal(text) !== text) return 'the value of a secret';
    return folders.find(({ pattern }) => pattern.test(text))?.what;
  };
}
