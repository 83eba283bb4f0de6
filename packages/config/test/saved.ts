import { folderWith } from '../../../test/project';

const start = process.cwd();
afterEach(() => process.chdir(start));

/** Makes the working directory a new folder with these files, for one test. */
export const inFolder = (files) => process.chdir(folderWith(files));

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** The ways in which people and their editors save the same text. */
export const SAVINGS = Object.entries({
  'as it is': (text) => text,
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'by PowerShell': (text) => utf16(text.replaceAll('\n', '\r\n')),
  'as big-endian UTF-16': (text) => utf16(text).swap16(),
  'without a last newline': (text) => text.trimEnd(),
  'with blank lines and trailing spaces': (text) => `\n${text.replaceAll('\n', ' \n\n')}`,
});

/** Bytes that are no valid text, each going wrong on line 2 if it has lines. */
export const NOT_TEXT = [
  ['Latin-1', Buffer.from('\nZo\xeb\n', 'latin1'), ':2: not valid UTF-8'],
  ['a lone surrogate', utf16('\n\ud800\n'), ':2: not valid UTF-8 or UTF-16'],
  ['half a character', utf16('\nab').subarray(0, 7), ':2: not valid UTF-8 or UTF-16'],
  ['UTF-16 without a mark', Buffer.from('\na', 'utf16le'), ':2: holds NUL bytes'],
];
