export const MOST_BYTES = 16 * 1024 * 1024;
export const DEEPEST_ARG_FILE = 16;
export const MOST_WORDS = 2_000_000;
export const MOST_READS = 10_000;
export const DEEPEST_CONFIG = 32;
/** A config file's values, counted as words are: a few YAML aliases can stand for any number. */
export const MOST_VALUES = MOST_WORDS;
