import { parserFrom } from '@argloom/config/format';
import { readYaml } from './read';

/** Reads YAML, with the `yaml` package. In `configFile`'s `parsers`, it keeps each value's spelling and line. */
export const yaml: (text: string) => unknown = parserFrom(readYaml);
