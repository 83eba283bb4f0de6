import { parserFrom } from '@argloom/config/formats/format';

/** The build gives the reader and its parser a file of their own, which a start that reads no TOML never loads. */
const loadReader = (): typeof import('./read') => require('./read');

/**
 * Reads TOML, in `configFile`'s `parsers`: `{ '.toml': toml }`. The `toml-eslint-parser` package is built in, and is
 * loaded only when a file is read. Called directly, it gives plain data, with dates as text and large integers as
 * `bigint`.
 *
 * It keeps each key's line for messages, and each value's spelling, so a text option gets `1.10` as written. The
 * built-in types for numbers get the value itself, and `integer({ radix: 8 })` reads `644` and `0o644` alike. A type of
 * your own gets the spelling too, without the underscores of a number. If a number is not in plain decimal digits, as
 * with `0o17`, `1e3` or `inf`, it is then `bad-value`, since `parseInt` would misread it.
 */
export const toml: (text: string) => unknown = parserFrom('toml', (text) => loadReader().readToml(text));
