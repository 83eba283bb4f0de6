import {
  choiceItem,
  paintedRows,
  printable,
  sayInHelp,
  sealed,
  trimmed,
  unbroken,
  unpainted,
  widthOf,
} from '@argloom/base';
import { painterOf, speak } from '../../model/diagnostics/voice';
import { hostOf } from '../../model/host/host';
import { columnsOf, usesColor } from '../../model/host/terminal';
import type { HelpEntry, HelpPage } from '../../records/help-page';
import type { HelpSettings } from '../../records/settings';
import type { State } from '../../records/state';

/** Longer terms get their text on the next line, so that one long name does not squeeze every entry. */
const WIDEST_TERM = 32;
const NARROWEST_TEXT = 28;
const STACKED_INDENT = 6;
/** Where a margin would leave less than this, margins shrink to the least that still shows what belongs to what. */
const CRAMPED_TEXT = 22;

/** Where the names in a term end, and its placeholders begin. */
const VALUES = /[<[].*|$/s;

/** Printable ASCII, with no space at either end. */
const PLAIN = /^[!-~][ -~]*$(?<! )/;

const shownWidthOf = (text: string) => (/[^ -~]/.test(text) ? widthOf(printable(unpainted(text))) : text.length);

/** Rows as one text, with a margin before each that is not empty. */
function indented(rows: readonly string[], margin: number, first = margin): string {
  let text = rows[0] ? ' '.repeat(first) + rows[0] : '';
  for (let nth = 1; nth < rows.length; nth++) text += `\n${rows[nth] && ' '.repeat(margin) + rows[nth]}`;
  return text;
}

/** An entry, with the columns where its term starts and ends. */
interface Row {
  readonly entry: HelpEntry;
  readonly margin: number;
  readonly end: number;
}

/** A built-in heading: the program's own, or else that of its language. */
export function headingOf(state: State, name: keyof NonNullable<HelpSettings['headings']>): string {
  const { headings } = state.settings.help || {};
  return headings?.[name] ?? speak(state, sayInHelp(`${name}Heading`));
}

/** A page as text, in the program's look and for its terminal. */
export function layOut(state: State, page: HelpPage): string {
  const { help, styles } = state.settings;
  const { indent: wanted = 2, gap = 2 } = help || {};
  const columns = columnsOf(hostOf(state));
  const color = usesColor(hostOf(state), 'out');
  const paint = painterOf(state, 'out');
  const isCramped = columns - wanted - STACKED_INDENT < CRAMPED_TEXT;
  const indent = isCramped ? Math.min(wanted, 1) : wanted;
  const block = (text: string, margin: number, width = columns - margin) =>
    paintedRows(text, width, color).map((row) => row && ' '.repeat(margin) + row);
  const heading = (title: string) => block(paint('heading', `${title}:`), 0);
  // Long names line up, whether or not a short name goes before them.
  const hasShort =
    !isCramped && page.sections.some(({ entries }) => entries.some(({ term }) => /^-[^-]/.test(unpainted(term))));
  const marginOf = ({ term }: HelpEntry) => indent + (hasShort && unpainted(term).startsWith('--') ? 4 : 0);
  const rowOf = (entry: HelpEntry): Row => {
    const margin = marginOf(entry);
    return { entry, margin, end: margin + shownWidthOf(entry.term) };
  };
  const sections = page.sections.map(({ title, entries }) => ({ title, rows: entries.map(rowOf) }));
  let widest = indent + 4;
  for (const { rows } of sections)
    for (const { end } of rows) if (end > widest && end <= indent + WIDEST_TERM) widest = end;
  const isStacked = isCramped || columns - widest - gap < NARROWEST_TEXT;
  const textMargin = isStacked ? indent + (isCramped ? 2 : STACKED_INDENT) : widest + gap;

  /** A placeholder without a style of its own looks like the names before it. */
  function paintedTerm(term: string): string {
    if (!styles?.value) return paint('name', term);
    const plain = unpainted(term);
    const names = plain.slice(0, plain.search(VALUES));
    const values = plain.slice(names.length);
    if (!values) return paint('name', term);
    return (names && paint('name', names.trimEnd()) + names.slice(names.trimEnd().length)) + paint('value', values);
  }

  function textOf({ text, notes, choices }: HelpEntry): string {
    let whole = sealed(text);
    for (const note of notes) whole += `${whole && ' '}${paint('note', unbroken(`[${sealed(note)}]`))}`;
    if (choices) for (const one of choices) whole += `\n${sealed(choiceItem(one, (value) => paint('value', value)))}`;
    return trimmed(whole);
  }

  function entryText({ entry, margin, end }: Row): string {
    const { term, text, notes, choices } = entry;
    // Most entries are one row of ASCII, with nothing to paint, escape or wrap.
    const fits = !color && !isStacked && end <= widest && text.length <= columns - textMargin;
    const isPlain = fits && !notes.length && !choices && PLAIN.test(term) && PLAIN.test(text);
    return isPlain ? ' '.repeat(margin) + term + ' '.repeat(textMargin - end) + text : wrappedEntry(entry, margin, end);
  }

  function wrappedEntry(entry: HelpEntry, margin: number, end: number): string {
    const text = textOf(entry);
    const terms = paintedRows(paintedTerm(entry.term), columns - margin, color);
    const rows = text ? paintedRows(text, columns - textMargin, color) : [];
    const term = indented(terms, margin);
    if (!rows.length) return term;
    const isBeside = !isStacked && rows[0] && !terms[1] && end <= widest;
    return isBeside ? term + indented(rows, textMargin, textMargin - end) : `${term}\n${indented(rows, textMargin)}`;
  }

  const title = headingOf(state, 'usage');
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
    ...sections.map((section) => heading(section.title).concat(section.rows.map(entryText))),
    examples.length ? [...heading(headingOf(state, 'examples')), ...examples] : [],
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
