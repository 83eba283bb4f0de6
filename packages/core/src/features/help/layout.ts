import { paint, paintedRows, printable, sealed, trimmed, unbroken, unpainted, widthOf } from '@argloom/base';
import type { HelpEntry, HelpPage } from '../../records/help-page';
import type { HelpSettings } from '../../records/settings';

/** Longer terms get their text on the next line, so that one long name does not squeeze every entry. */
const WIDEST_TERM = 32;
const NARROWEST_TEXT = 28;
const STACKED_INDENT = 6;
/** Where a margin would leave less than this, margins shrink to the least that still shows what belongs to what. */
const CRAMPED_TEXT = 22;
const HEADING = '1;4';

const shownWidthOf = (text: string) => widthOf(printable(unpainted(text)));

/** A page as text. It depends on nothing but its parameters. */
export function layOut(page: HelpPage, settings: HelpSettings, columns: number, color: boolean): string {
  const { indent: wanted = 2, gap = 2, headings } = settings;
  const isCramped = columns - wanted - STACKED_INDENT < CRAMPED_TEXT;
  const indent = isCramped ? Math.min(wanted, 1) : wanted;
  const block = (text: string, margin: number, width = columns - margin) =>
    paintedRows(text, width, color).map((row) => row && ' '.repeat(margin) + row);
  const heading = (title: string) => block(paint(color, HEADING, `${title}:`), 0);
  const entries = page.sections.flatMap((section) => section.entries);
  // Long names line up, whether or not a short name goes before them.
  const hasShort = !isCramped && entries.some(({ term }) => /^-[^-]/.test(unpainted(term)));
  const marginOf = ({ term }: HelpEntry) => indent + (hasShort && unpainted(term).startsWith('--') ? 4 : 0);
  const ends = new Map(entries.map((entry) => [entry, marginOf(entry) + shownWidthOf(entry.term)]));
  const endOf = (entry: HelpEntry) => ends.get(entry) ?? 0;
  const widest = entries
    .map(endOf)
    .reduce((most, end) => (end > most && end <= indent + WIDEST_TERM ? end : most), indent + 4);
  const isStacked = isCramped || columns - widest - gap < NARROWEST_TEXT;
  const textMargin = isStacked ? indent + (isCramped ? 2 : STACKED_INDENT) : widest + gap;

  const entryLines = (entry: HelpEntry): string[] => {
    const notes = entry.notes.map((note) => unbroken(`[${sealed(note)}]`));
    const text = trimmed([sealed(entry.text), ...notes].join(' '));
    const termLines = block(paint(color, '1', entry.term), marginOf(entry));
    const textLines = text ? block(text, textMargin) : [];
    const [first] = textLines;
    if (isStacked || !first || termLines[1] || endOf(entry) > widest) return termLines.concat(textLines);
    return [termLines[0] + first.slice(endOf(entry)), ...textLines.slice(1)];
  };

  const title = headings?.usage ?? 'Usage';
  const usageMargin = shownWidthOf(title) + 2;
  const examples = page.examples.flatMap((example) => block(example, indent, Infinity));
  const paragraphs = [
    columns - usageMargin < CRAMPED_TEXT
      ? [...heading(title), ...block(page.usage, indent)]
      : [
          heading(title).join('\n') +
            block(trimmed(page.usage), usageMargin)
              .join('\n')
              .slice(usageMargin - 1),
        ],
    page.description ? block(page.description, 0) : [],
    ...page.sections.map((section) => heading(section.title).concat(section.entries.flatMap(entryLines))),
    examples.length ? [...heading(headings?.examples ?? 'Examples'), ...examples] : [],
    page.footer ? block(page.footer, 0) : [],
  ];
  return `${paragraphs
    .filter((lines) => lines.length)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

/** What `--version` prints. */
export const versionLine = (name: string, version: string | undefined): string =>
  `${printable(unpainted(`${name} ${version}`))}\n`;
