import { parserFrom } from '@argloom/config/formats/format';

/** The build gives the reader and its parser a file of their own, which a start that reads no YAML never loads. */
const loadReader = (): typeof import('./read') => require('./read');

/** Reads YAML. In `configFile`'s `parsers`, it keeps each value's spelling and line. */
export const yaml: (text: string) => unknown = parserFrom((text) => loadReader().readYaml(text));
