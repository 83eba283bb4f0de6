// Keeps this machine out of a recording. The program gets empty folders in place of the user's, with names that show in any text.

import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { escapeRegExp, SHORTEST_SEARCHED } from '@argloom/base';
import type { UserFolder } from '@argloom/launcher/footprint';
import type { Detector } from '@argloom/launcher/withhold';
import { nearestTo, PATH_FLAGS } from '../load/paths';
import { DRAFT } from './protocol';

export type StandIns = Readonly<Record<UserFolder, string>>;

/** The working folder comes before the one that holds it. */
export const standInsIn = (folder: string): StandIns => ({
  work: join(folder, `${DRAFT}-working`, `${DRAFT}-working`),
  parents: join(folder, `${DRAFT}-working`),
  home: join(folder, `${DRAFT}-home`),
  temporary: join(folder, `${DRAFT}-temporary`),
});

/** An earlier start may have written into them. */
export function emptyAll(standIns: StandIns): void {
  for (const folder of Object.values(standIns)) rmSync(folder, { recursive: true, force: true });
  for (const folder of Object.values(standIns)) mkdirSync(folder, { recursive: true });
}

/** The only variables that the program sees. */
export const variablesFor = ({ home, temporary }: StandIns): Record<string, string> => ({
  HOME: home,
  USERPROFILE: home,
  TMPDIR: temporary,
  TEMP: temporary,
});

function patternFor(path: string): RegExp {
  // JSON doubles each backslash.
  const spellings = [path, path.replaceAll('\\', '/'), path.replaceAll('\\', '\\\\'), pathToFileURL(path).pathname];
  return new RegExp(`(${spellings.map(escapeRegExp).join('|')})(?!\\w)`, PATH_FLAGS);
}

export function detectorFor(entry: string, conceal: (text: string) => string): Detector {
  const top = dirname(nearestTo(entry, 'package.json') ?? entry);
  // Every absolute path holds the root.
  const ofProgram = patternFor(dirname(top) === top ? join(top, entry.slice(top.length).split(/[/\\]/)[0] ?? '') : top);
  const ofRuntime = patternFor(process.execPath);
  const ofStandIn = new RegExp(`${DRAFT}(?:-(working|home|temporary))?`, 'i');
  return (text) => {
    const [standIn, folder] = ofStandIn.exec(text) ?? [];
    if (standIn) return folder ? `the ${folder} folder` : 'the variables, or the name of the file that was started';
    // A shorter text, such as the name of a flag, equals a secret only by chance.
    if (text.length >= SHORTEST_SEARCHED && conceal(text) !== text) return 'the value of a secret';
    if (ofProgram.test(text)) return "the program's folder";
    return ofRuntime.test(text) ? "the runtime's path" : undefined;
  };
}
