import type { HelpPage } from 'argloom';
import { descriptionOf, laidOutLinesOf, linesOf, type Manual } from './manual';

const ESCAPES: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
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

const oneLine = (text: string) => escapeRoff(linesOf(text).join(' '));

const quoted = (text: string) => `"${oneLine(text) || '\\&'}"`;

function filled(line: string): string[] {
  const lines: string[] = [];
  for (const word of escapeRoff(line).split(/ +/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length + 1 < LONGEST_LINE) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map(asText);
}

/** Keeps the text's line breaks, and starts each further paragraph with `request`. */
function paragraphs(text: string, request: string): string[] {
  return laidOutLinesOf(text).flatMap((line, at, lines) =>
    line ? [...(at ? [lines[at - 1] ? '.br' : request] : []), ...filled(line)] : [],
  );
}

function entries({ entries: all }: HelpPage['sections'][number]): string[] {
  return all.flatMap((entry) => {
    const description = paragraphs(descriptionOf(entry), '.IP');
    return ['.TP', `.B ${quoted(entry.term)}`, ...(description.length ? description : ['\\&'])];
  });
}

const section = (title: string, body: readonly string[]) =>
  body.length ? [`.SH ${quoted(title.toUpperCase())}`, ...body] : [];

/** Today, or the day that a reproducible build asks for. */
function today(): string {
  const asked = new Date(Number(process.env.SOURCE_DATE_EPOCH || Number.NaN) * 1000);
  return (asked.toJSON() ?? new Date().toJSON()).slice(0, 10);
}

export function man({ name, version, program, commands }: Manual): string {
  const summary = linesOf(program.description)[0] || `manual page for ${name}`;
  const examples = program.examples
    .flatMap(linesOf)
    .filter(Boolean)
    .map((line) => asText(escapeRoff(line)));
  const lines = [
    `.TH ${quoted(name.toUpperCase())} 1 ${today()} ${quoted(`${name} ${version ?? ''}`)} "User Commands"`,
    ...section('Name', filled(`${linesOf(name).join(' ')} - ${summary}`)),
    ...section('Synopsis', paragraphs(program.usage, '.PP')),
    ...section('Description', paragraphs(program.description, '.PP')),
    ...program.sections.flatMap((one) => section(one.title, entries(one))),
    ...commands.flatMap(({ name: command, page }) =>
      section(`${name} ${command}`, [
        ...paragraphs(`${page.usage}\n\n${page.description}`, '.PP'),
        ...page.sections.flatMap((one) => [`.SS ${quoted(one.title)}`, ...entries(one)]),
      ]),
    ),
    ...section('Examples', examples.length ? ['.nf', ...examples, '.fi'] : []),
    ...section('Notes', paragraphs(program.footer, '.PP')),
  ];
  return `${lines.join('\n')}\n`;
}
