// The keys of `Messages`. A translator needs each one's parameters and its English, so the tables are shown as they are.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.mjs';

const folder = join(root, 'packages/base/src/english');

const LEAD =
  'Each key of `Messages`, with its English. A text that does not apply is empty. A list of more than 30 ends in ' +
  '`moreItems`, which is given a `count`.';

/** An editor shows the parameters' types, and the wording tells them well enough. */
const withoutTypes = (rows: string) =>
  rows.replace(/^ {2}/gm, '').replace(/: (Texts<|Lists<|Counts<|Facts<|Names|IfValues).*?\) =>\s+/g, ') => ');

export function messageKeys(): string[] {
  const parts = readdirSync(folder)
    .sort()
    .flatMap((file) => {
      const text = readFileSync(join(folder, file), 'utf8');
      const tables = Array.from(text.matchAll(/_ENGLISH = \{\n(.*?)\n\};/gs), ([, rows = '']) => withoutTypes(rows));
      const about = text.slice('// '.length, text.indexOf('\n'));
      return tables.length ? [about, `\`\`\`ts\n${tables.join('\n\n')}\n\`\`\``] : [];
    });
  return ['## Keys', LEAD, ...parts];
}
