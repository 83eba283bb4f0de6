// Proves the catalogue whole. Whatever the harness's programs print is also said under a catalogue that has no Latin
// letter, and a word that is then left over has to be the program's own or its user's.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as base from '@argloom/base';

const rows = Object.entries(base).flatMap(([name, table]) => (name.endsWith('_ENGLISH') ? Object.keys(table) : []));
const marking = Object.fromEntries(rows.map((id) => [id, (given) => `«${Object.values(given).flat().join(' ')}»`]));

const wordsOf = (text) =>
  text
    .replace(/\\u\w{4}\S*/g, ' ')
    .toLowerCase()
    .match(/[a-z]{3,}/g) ?? [];

/** Each text that was rendered: in the test's language, marked, and the sentences of others in it. */
let said = [];
const messages = require('../../base/src/text/message');
const { render } = messages;
messages.render = (text, voice) => {
  const shown = render(text, voice);
  const quoted = [];
  const mask = (one, isProse) => {
    if (isProse) quoted.push(one);
    return '';
  };
  // A sentence for the programmer has no id.
  said.push({ shown, marked: text.id === '' ? '' : render(text, { language: () => marking, mask }), quoted });
  return shown;
};

export function startMarking() {
  said = [];
}

let source = '';

/** The text of every source file but the tables, without its comments. */
function sourceText() {
  const packages = join(__dirname, '../..');
  const filesOf = (folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file));
  source ||= readdirSync(packages)
    .flatMap((name) => (/cli|messages/.test(name) ? [] : filesOf(join(packages, name, 'src'))))
    .filter((file) => file.endsWith('.ts') && !file.includes('english'))
    .map((file) => readFileSync(file, 'utf8').replace(/^\s*(\/\/|\/?\*).*/gm, ''))
    .join();
  return source;
}

const leavesOf = (value) => (value && typeof value === 'object' ? Object.values(value).flatMap(leavesOf) : [value]);

/** Words of JSON and JavaScript, which no language translates. */
const CODE = 'true false nan infinity exports';

/** Throws if `printed` has a word of argloom's that no catalogue could replace. `own` gives what the program and its user wrote. */
export function expectAllMarked(printed, own) {
  if (!printed || printed.length > 20_000) return;
  const words = new Set(wordsOf(base.unpainted(printed)));
  const translatable = new Set(said.flatMap(({ shown }) => wordsOf(shown)));
  const glued = [...words].filter((word) => !translatable.has(word));
  const left = [...new Set([...glued, ...said.flatMap(({ marked }) => wordsOf(marked))])].filter((word) =>
    words.has(word),
  );
  const chosen = left.length ? `${CODE} ${leavesOf(own()).map(String).join(' ')}`.toLowerCase() : '';
  const passedOff = said
    .flatMap(({ quoted }) => quoted)
    .filter((one) => / .* /.test(one) && sourceText().includes(one.split(' ', 4).join(' ')));
  const unmarked = left.filter((word) => !chosen.includes(word)).concat(passedOff);
  if (unmarked.length) throw new Error(`No catalogue could replace ${JSON.stringify(unmarked)} in:\n${printed}`);
}
