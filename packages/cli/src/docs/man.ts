import { leadOf, unbroken, unpainted } from '@argloom/base';
import type { HelpPage } from 'argloom';
import { descriptionOf, exampleLinesOf, keepSpaces, linesOf, type Manual, oneLineOf } from './manual';

const ESCAPES: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
  // groff drops a no-break space that is given by its number.
  '\xa0': '\\ ',
};

/** mandoc objects to a longer line of source. */
const LONGEST_LINE = 78;

function escapeRoff(text: string): string {
  const unicode = (character: string) =>
    `\\[u${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`;
  return text.replace(/[\\\-'"`^~]|[^ -~]/gu, (character) => ESCAPES[character] ?? unicode(character));
}

/** roff reads a line that starts with a dot as a command, so a zero-width character goes before the dot. */
const asText = (line: string) => (line[0] === '.' ? `\\&${line}` : line);

const oneLine = (text: string) => escapeRoff(oneLineOf(text));

const quoted = (text: string) => `"${oneLine(text) || '\\&'}"`;

/** groff would hyphenate a URL, a path or a name at the end of a line, unless `\%` goes before it. */
const asWord = (word: string) => (/[/\\@_]|--|\w\.\w/.test(word) ? '\\%' : '') + escapeRoff(word);

function filled(line: string): string[] {
  const lines: string[] = [];
  for (const word of line.split(/ +/).map(asWord)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length + 1 < LONGEST_LINE) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map(asText);
}

/** Fills a line so that its further rows start under its first word, past any indent and bullet. */
function hanging(line: string): string[] {
  const lead = leadOf(line);
  const text = filled(unbroken(lead) + keepSpaces(line.slice(lead.length)));
  return lead ? [`.in +${lead.length}n`, `.ti -${lead.length}n`, ...text, `.in -${lead.length}n`] : text;
}

/** Keeps the text's line breaks, and starts each further paragraph with `request`. */
function paragraphs(text: string, request: string): string[] {
  return linesOf(text).flatMap((line, at, lines) =>
    line ? [...(at ? [lines[at - 1] ? '.br' : request] : []), ...hanging(line)] : [],
  );
}

function entries({ entries: all }: HelpPage['sections'][number]): string[] {
  return all.flatMap((entry) => {
    const description = paragraphs(descriptionOf(entry), '.IP');
    return [
      '.TP',
      `.B "${oneLineOf(entry.term).split(' ').map(asWord).join(' ')}"`,
      ...(description.length ? description : ['\\&']),
    ];
  });
}

const section = (title: string, body: readonly string[]) =>
  body.length ? [`.SH ${quoted(unpainted(title).toUpperCase())}`, ...body] : [];

const subsection = (title: string, body: readonly string[]) => (body.length ? [`.SS ${quoted(title)}`, ...body] : []);

const examplesOf = (page: HelpPage) =>
  page.examples.length ? ['.nf', ...exampleLinesOf(page).map((line) => asText(escapeRoff(line))), '.fi'] : [];

/** Today, or the day that a reproducible build asks for. */
function today(): string {
  const asked = new Date(Number(process.env.SOURCE_DATE_EPOCH || Number.NaN) * 1000);
  return (asked.toJSON() ?? new Date().toJSON()).slice(0, 10);
}

export function man({ name, version, program, commands }: Manual): string {
  const summary = linesOf(program.description)[0]?.trimStart() || `manual page for ${name}`;
  const lines = [
    `.TH ${quoted(unpainted(name).toUpperCase())} 1 ${today()} ${quoted(`${name} ${version ?? ''}`)} "User Commands"`,
    ...section('Name', filled(`${oneLineOf(name)} - ${summary}`)),
    ...section('Synopsis', paragraphs(program.usage, '.PP')),
    ...section('Description', paragraphs(program.description, '.PP')),
    ...program.sections.flatMap((one) => section(one.title, entries(one))),
    ...commands.flatMap(({ name: command, page }) =>
      section(`${name} ${command}`, [
        ...paragraphs(`${page.usage}\n\n${page.description}`, '.PP'),
        ...page.sections.flatMap((one) => subsection(one.title, entries(one))),
        ...subsection('Examples', examplesOf(page)),
        ...subsection('Notes', paragraphs(page.footer, '.PP')),
      ]),
    ),
    ...section('Examples', examplesOf(program)),
    ...section('Notes', paragraphs(program.footer, '.PP')),
  ];
  return `${lines.join('\n')}\n`;
}
