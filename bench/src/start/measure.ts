// The starts that argloom is held to: today's build, a release and a twin with commander take turns.
import { execFileSync } from 'node:child_process';
import { cpSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { binOf } from '../../../compat/install';
import { titleOf } from '../../../compat/toolchains';
import { buildOf } from '../../../test/released/releases';
import { FILES } from '../configuration';
import { dist } from '../prepare';
import { lowerQuartile, takeTurns } from '../sample';
import { waitsFor } from '../wait/measure';
import { WITH_ARGLOOM, WITH_COMMANDER } from './configured';
import { DECORATED, DECORATED_TWIN, TWIN_LAUNCHER, WORDS } from './decorated';

/** The release that today's build is measured against. It stays the same when later ones are added. */
export const YARDSTICK = '1ad0f53';

const SIDES = ['today', 'release', 'twin'] as const;
type Side = (typeof SIDES)[number];

/** One program on one Node, with the milliseconds of each side in the order of `SIDES`. */
export interface Start {
  readonly program: string;
  readonly node: string;
  readonly times: readonly (number | undefined)[];
}

const folderOf = (side: Side) => join(dist, 'start', side);

/** Gives each side a folder with the children and its programs. */
function install(side: Side, programs: Record<string, string>): void {
  const folder = folderOf(side);
  for (const part of ['children', 'parsers']) cpSync(join(dist, part), join(folder, part), { recursive: true });
  for (const [name, text] of Object.entries({ ...FILES, ...programs })) writeFileSync(join(folder, name), text);
}

/** Each side has a copy of its parser, so that Node finds all three by the same steps. */
function installAll(): void {
  const checkout = join(dist, '../..');
  const builds = { today: checkout, release: buildOf(YARDSTICK, checkout) };
  for (const side of ['today', 'release'] as const) {
    install(side, { 'decorated.js': DECORATED, 'configured.js': WITH_ARGLOOM });
    const copy = join(folderOf(side), 'node_modules/argloom');
    for (const part of ['package.json', 'dist'])
      cpSync(join(builds[side], part), join(copy, part), { recursive: true });
    const words = [join(copy, 'dist/bin.mjs'), 'launcher', 'decorated.js', '--out', 'launcher.js'];
    execFileSync(process.execPath, words, { cwd: folderOf(side) });
  }
  install('twin', { 'decorated.js': DECORATED_TWIN, 'configured.js': WITH_COMMANDER, 'launcher.js': TWIN_LAUNCHER });
  const commander = realpathSync(join(dist, '../node_modules/commander'));
  cpSync(commander, join(folderOf('twin'), 'node_modules/commander'), { recursive: true });
}

/** Times a child from inside, on the oldest Node that argloom supports and on Node 24. */
async function fromImport(program: string, child: string, words: readonly string[] = []): Promise<Start[]> {
  const starts: Start[] = [];
  for (const node of ['node20', 'node24'] as const) {
    const wordsFor = (side: Side) => [`../start/${side}/children/${child}`, ...words];
    const results = takeTurns(51, SIDES, wordsFor, { node: await binOf(node, 'node'), typical: lowerQuartile });
    starts.push({ program, node: titleOf(node), times: SIDES.map((side) => results.get(side)?.withImport) });
  }
  return starts;
}

async function throughLauncher(): Promise<Start> {
  const contenders = SIDES.map((side) => ({ words: [join(folderOf(side), 'launcher.js'), ...WORDS] }));
  const times = waitsFor(contenders, await binOf('node24', 'node'), 101);
  return { program: 'Decorated, through a launcher', node: titleOf('node24'), times };
}

export async function measureStarts(): Promise<Start[]> {
  installAll();
  return [
    ...(await fromImport('Decorated', 'decorated', WORDS)),
    await throughLauncher(),
    ...(await fromImport('Configured', 'configured')),
  ];
}
