import { parserFrom } from '@argloom/config/formats/format';

/** The build gives the reader and its parser a file of their own, which a start that reads no TOML never loads. */
const loadReader = (): typeof import('./read') => require('./read');

/** Reads TOML. In `configFile`'s `parsers`, it keeps each value's spelling and line. */
export const toml: (text: string) => unknown = parserFrom((text) => loadReader().readToml(text));
