// The notices for the libraries that are built into the bundles.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.mjs';

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (!files.length) throw new Error(`${name} is built in, but has no licence file in ${folder}`);
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').trimEnd());
  return [`==== ${name} ${version} (${license}) ====`, ...texts].join('\n\n');
}

/**
 * Names each library of which some code has reached a bundle, and quotes its licence.
 * @param {import('esbuild').Metafile[]} metafiles
 */
export function noticesFor(metafiles) {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  const notices = [...new Set(folders)].map((folder) => noticeOf(join(root, folder))).sort();
  return `${['These libraries are built into the files of this folder.', ...notices].join('\n\n')}\n`;
}
