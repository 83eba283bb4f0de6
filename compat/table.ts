import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Row } from './cases/matrix';
import { root } from './files';

export const PAGE = 'docs/compilers.md';

const HEADER = '| Compiler | Runtime | Dialects | Early reads |\n|---|---|---|---|\n';

const lineOf = ([compiler, runtime, dialects, limits]: Row) =>
  `| ${compiler.title} | ${runtime.title} | ${dialects.join(', ')} | ${limits ? `${limits.hidesBareReadsIn} needs \`@Group\`` : 'seen'} |\n`;

/** Throws unless the support table lists exactly these rows. */
export function checkTable(rows: readonly Row[]): void {
  const page = readFileSync(join(root, PAGE), 'utf8').replaceAll('\r\n', '\n');
  const listed = /^(?:\|.*\n)*/.exec(page.split(HEADER)[1] ?? '')?.[0];
  const wanted = rows.map(lineOf).join('');
  if (listed !== wanted) throw new Error(`the table differs from the cases, which are:\n${HEADER}${wanted}`);
}
