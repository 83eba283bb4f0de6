import type { HelpEntry, HelpPage } from 'argloom';
import { descriptionOf, laidOutLinesOf, linesOf, type Manual } from './manual';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Escapes what means something anywhere in a line, then what does only at its start. */
const escapeLine = (line: string) =>
  line
    .replace(/[&<>\\`*_[\]#|~${}]/g, (character) => ENTITIES[character] ?? `\\${character}`)
    .replace(/^(\d*)((?<=\d)[.)]|^[-+=:])/, '$1\\$2');

const inline = (text: string) => escapeLine(linesOf(text).join(' '));

/** A run of backticks longer than any in `text`. */
const fenceFor = (text: string, shortest: number) =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), shortest));

function code(text: string): string {
  const content = linesOf(text).join(' ');
  const fence = fenceFor(content, 1);
  return fence.length > 1 ? `${fence} ${content} ${fence}` : `\`${content}\``;
}

function codeBlock(text: string): string {
  const fence = fenceFor(text, 3);
  return [`${fence}text`, ...linesOf(text), fence].join('\n');
}

/** Keeps the text's line breaks and paragraphs. */
function prose(text: string, indent = ''): string {
  const lines = laidOutLinesOf(text).map(
    (line, at, all) => line && `${at ? indent : ''}${escapeLine(line)}${all[at + 1] ? '\\' : ''}`,
  );
  return lines.join('\n');
}

function item(entry: HelpEntry): string {
  const description = prose(descriptionOf(entry), '  ');
  return `- ${code(entry.term)}${description && `: ${description}`}`;
}

function chapter(title: string, page: HelpPage, level: string): string[] {
  return [
    `${level} ${inline(title)}`,
    prose(page.description),
    codeBlock(page.usage),
    ...page.sections.flatMap(({ title: heading, entries }) => [
      `${level}# ${inline(heading)}`,
      entries.map(item).join('\n'),
    ]),
  ];
}

export function markdown({ name, version, program, commands }: Manual): string {
  const blocks = [
    ...chapter(`${name} ${version ?? ''}`, program, '#'),
    ...commands.flatMap((command) => chapter(`${name} ${command.name}`, command.page, '##')),
    ...(program.examples.length ? ['## Examples', codeBlock(program.examples.join('\n'))] : []),
    prose(program.footer),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
