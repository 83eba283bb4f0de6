import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { project, root } from '../project';
import { buildOf, manifestIn } from './releases';

/** Today's package as a release's user has it after an upgrade: with its own dependencies, and the peers that were there. */
export function upgradeFrom(commit: string): string {
  const released = buildOf(commit);
  const peers = Object.keys(manifestIn(released).peerDependencies ?? {});
  const kept = Object.fromEntries(peers.map((name) => [name, join(released, 'node_modules', name)]));
  const folder = project({}, Object.keys(manifestIn(root).dependencies ?? {}), kept);
  for (const name of ['package.json', 'dist']) cpSync(join(root, name), join(folder, name), { recursive: true });
  return folder;
}
