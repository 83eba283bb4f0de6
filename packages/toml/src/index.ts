import { parserFrom } from '@argloom/config/format';
import { readToml } from './read';

/** Reads TOML, with the `toml-eslint-parser` package. In `configFile`'s `parsers`, it keeps each value's spelling and line. */
export const toml: (text: string) => unknown = parserFrom(readToml);
