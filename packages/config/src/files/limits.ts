export const MOST_BYTES = 16 * 1024 * 1024;
export const DEEPEST_ARG_FILE = 16;
export const MOST_WORDS = 2_000_000;
export const MOST_READS = 10_000;
export const DEEPEST_CONFIG = 32;
/** The most values in a config file. Its size is no bound, as a few YAML aliases can expand to any number. */
export const MOST_VALUES = MOST_WORDS;
export const DEEPEST_EXTENDS = 16;
export const MOST_EXTENDED = 1000;
