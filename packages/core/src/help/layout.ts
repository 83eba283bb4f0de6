import { paint, printable, quote, unbroken, widthOf, wrap } from '@argloom/base';
import { hostOf } from '../host/host';
import { columnsOf, usesColor } from '../host/terminal';
import type { HelpEntry, HelpPage } from '../records/help-page';
import type { Host } from '../records/host';
import type { Command, Schema } from '../records/schema';
import type { HelpSettings } from '../records/settings';
import type { State } from '../records/state';
import { helpPage } from './page';

/** Longer terms get their text on the next line, so that one long name does not squeeze every entry. */
const WIDEST_TERM = 32;
const NARROWEST_TEXT = 28;
const STACKED_INDENT = 6;
const HEADING = '1;4';

const linesOf = (text: string): string[] => text.replaceAll('\t', ' ').split(/\r?\n/).map(printable);

function layOut(page: HelpPage, { indent = 2, gap = 2, headings }: HelpSettings, host: Host): string {
  const columns = columnsOf(host);
  const color = usesColor(host, 'out');
  const heading = (title: string) => paint(color, HEADING, `${printable(title)}:`);
  const block = (lines: readonly string[], margin: number, style?: string) =>
    wrap(lines, columns - margin).map(
      (line) => line && ' '.repeat(margin) + paint(color && !!style, style ?? '', line),
    );
  const entries = page.sections.flatMap((section) => section.entries);
  // Long names line up, whether or not a short name goes before them.
  const hasShort = entries.some(({ term }) => /^-[^-]/.test(term));
  const marginOf = ({ term }: HelpEntry) => indent + (hasShort && term.startsWith('--') ? 4 : 0);
  const endOf = (entry: HelpEntry) => marginOf(entry) + widthOf(printable(entry.term));
  const widest = entries
    .map(endOf)
    .reduce((most, end) => (end > most && end <= indent + WIDEST_TERM ? end : most), indent + 4);
  const isStacked = columns - widest - gap < NARROWEST_TEXT;
  const textMargin = isStacked ? indent + STACKED_INDENT : widest + gap;

  const entryLines = (entry: HelpEntry): string[] => {
    const notes = entry.notes.map((note) => unbroken(`[${printable(note)}]`, columns - textMargin));
    const text = [entry.text, ...notes].join(' ').trim();
    const termLines = block([printable(entry.term)], marginOf(entry), '1');
    const textLines = text ? block(linesOf(text), textMargin) : [];
    const [first] = textLines;
    if (isStacked || !first || endOf(entry) > widest) return termLines.concat(textLines);
    return [termLines + first.slice(endOf(entry)), ...textLines.slice(1)];
  };

  const title = headings?.usage ?? 'Usage';
  const usageMargin = widthOf(printable(title)) + 2;
  const usage = block(linesOf(page.usage), usageMargin).join('\n');
  const examples = page.examples.flatMap(linesOf).map((line) => line && ' '.repeat(indent) + line);
  const paragraphs = [
    [heading(title) + usage.slice(usageMargin - 1)],
    page.description ? block(linesOf(page.description), 0) : [],
    ...page.sections.map((section) =>
      block([`${printable(section.title)}:`], 0, HEADING).concat(section.entries.flatMap(entryLines)),
    ),
    examples.length ? [heading(headings?.examples ?? 'Examples'), ...examples] : [],
    page.footer ? block(linesOf(page.footer), 0) : [],
  ];
  return `${paragraphs
    .filter((lines) => lines.length)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function matching(page: HelpPage, word: string): HelpPage {
  const holdsWord = (text: string) => text.toLowerCase().includes(word.toLowerCase());
  const sections = page.sections
    .map(({ title, entries }) => ({
      title,
      entries: entries.filter(({ term, text }) => holdsWord(term) || holdsWord(text)),
    }))
    .filter(({ entries }) => entries.length);
  const description = sections.length ? '' : `No entry matches ${quote(word)}.`;
  return { usage: page.usage, description, sections, examples: [], footer: '' };
}

/** The help of a command as text; with `filter`, only the entries that hold that word. */
export function renderHelp(state: State, schema: Schema, command: Command, filter?: string): string {
  const settings = schema.settings.help || {};
  const whole = helpPage(state, schema, command);
  const page = filter ? matching(whole, filter) : whole;
  const render = (edited: HelpPage) => layOut(edited, settings, hostOf(state));
  return settings.formatter ? settings.formatter(page, render) : render(page);
}
