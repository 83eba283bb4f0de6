import { parserFrom } from '@argloom/config/formats/format';

/** The build gives the reader and its parser a file of their own, which a start that reads no YAML never loads. */
const loadReader = (): typeof import('./read') => require('./read');

/**
 * Reads YAML, in `configFile`'s `parsers`: `{ '.yaml': yaml, '.yml': yaml }`. The `yaml` package is built in, and is
 * loaded only when a file is read. Called directly, it gives plain data, with dates as text and large integers as
 * `bigint`.
 *
 * It keeps each key's line for messages, and each value's spelling, so a text option gets `007` or `no` as written. The
 * built-in types for numbers get the value itself, and `integer({ radix: 8 })` reads `644` and `0o644` alike. A type of
 * your own gets the spelling too, without the underscores of a number. If a number is not in plain decimal digits, as
 * with `0o17`, `1e3` or `inf`, it is then `bad-value`, since `parseInt` would misread it. So is an unquoted
 * `1_000`, which is a text in YAML 1.2. An unquoted `true` or `false` is a boolean, and no text.
 *
 * The version is 1.2 unless the file says `%YAML 1.1`. An unknown tag and a second document are `bad-file`. Aliases and
 * `<<` work, and count towards the limits as if written out. An unknown key is allowed if it holds an anchor that is
 * used and resembles none of the program's ids. Unless the file is `flat`, it is not read as an argument's alias
 * either. A key that starts with `x-`, as in Compose files, may hold its anchors at any depth, and be named after a section.
 */
export const yaml: (text: string) => unknown = parserFrom('yaml', (text) => loadReader().readYaml(text));
