import type { HelpEntry, HelpPage } from 'argloom';
import { type Span, spansOf } from './autolinks';
import { descriptionOf, exampleLinesOf, keepSpaces, linesOf, type Manual, oneLineOf } from './manual';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

const escapeText = (text: string) =>
  text.replace(/[&<>\\`*_[\]#|~${}]|:(?=\/\/)|(?<=www)\./gi, (character) => ENTITIES[character] ?? `\\${character}`);

/** A link is written out as one, since a parser that finds it by itself takes the escapes for a part of it. */
function written({ text, target }: Span, nth: number, spans: readonly Span[]): string {
  // An exclamation mark would turn the link after it into an image.
  if (!target) return escapeText(text).replace(/!$/, spans[nth + 1] ? '\\!' : '!');
  return target === text ? `<${text}>` : `[${escapeText(text)}](<${target.replace(/[\\&]/g, '\\$&')}>)`;
}

/** Escapes what means something anywhere in a line, then what does only at its start. */
const escapeLine = (line: string) =>
  spansOf(line)
    .map(written)
    .join('')
    .replace(/^(\d*)((?<=\d)[.)]|^[-+=:])/, '$1\\$2');

const inline = (text: string) => escapeLine(oneLineOf(text));

/** A run of backticks longer than any in `text`. */
const fenceFor = (text: string, shortest: number) =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), shortest));

function code(text: string): string {
  const content = oneLineOf(text);
  const fence = fenceFor(content, 1);
  return fence.length > 1 ? `${fence} ${content} ${fence}` : `\`${content}\``;
}

function codeBlock(lines: readonly string[]): string {
  const fence = fenceFor(lines.join('\n'), 3);
  return [`${fence}text`, ...lines, fence].join('\n');
}

/** Keeps the text's line breaks and paragraphs. */
function prose(text: string, indent = ''): string {
  const lines = linesOf(text).map(
    (line, at, all) => line && `${at ? indent : ''}${escapeLine(keepSpaces(line))}${all[at + 1] ? '\\' : ''}`,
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
    codeBlock(linesOf(page.usage)),
    ...page.sections.flatMap(({ title: heading, entries }) => [
      `${level}# ${inline(heading)}`,
      entries.map(item).join('\n'),
    ]),
  ];
}

const ending = (page: HelpPage, level: string): string[] => [
  ...(page.examples.length ? [`${level} Examples`, codeBlock(exampleLinesOf(page))] : []),
  prose(page.footer),
];

export function markdown({ name, version, program, commands }: Manual): string {
  const blocks = [
    ...chapter(`${name} ${version ?? ''}`, program, '#'),
    ...commands.flatMap(({ name: command, page }) => [
      ...chapter(`${name} ${command}`, page, '##'),
      ...ending(page, '###'),
    ]),
    ...ending(program, '##'),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
