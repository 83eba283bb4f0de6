// The English of a config file that cannot be parsed. Each format is bundled by itself, so the tables go by who needs them.

import { type Counts, type Lists, messagesOf, type Texts } from '../text/message';

/** Every format can say these. */
export const FORMATS_ENGLISH = {
  configTooDeep: 'nested deeper than the limit of 32',
  configTooManyValues: 'more than the limit of 2 million values',
  configBeyondHeap: ({ mebibytes }: Counts<'mebibytes'>) =>
    `too many values to read within the heap's limit of ${mebibytes} MiB`,
  configBeyondHeapTip:
    'for up to 2 million values, write it as JSON, which takes far less, or raise --max-old-space-size',
  singleBackslashes: 'a Windows path has single backslashes',
  singleBackslashesTip: 'write each backslash twice; for a real tab or line break, write \\u0009 or \\u000a',
};

export const sayOfFormat = /* @__PURE__ */ messagesOf(FORMATS_ENGLISH);

/** YAML shares these with JSON, or with a parser that the program brings. */
export const CONTENT_ENGLISH = {
  keyTwice: ({ key, line }: Texts<'key', Counts<'line'>>) => `the key ${key} is given twice, first on line ${line}`,
  binaryValue: 'binary data cannot be a value',
  unknownTag: 'a tag is unknown, or does not fit its value',
  unknownTagTip: "put a text that starts with '!' in quotes",

  // Each of these three is a `space` below. A `code` is such as U+00A0.
  noBreakSpace: ({ code }: Texts<'code'>) => `a no-break space (${code})`,
  zeroWidthSpace: ({ code }: Texts<'code'>) => `a zero-width space (${code})`,
  typographicSpace: ({ code }: Texts<'code'>) => `a typographic space (${code})`,
  oddSpaceInLine: ({ space }: Texts<'space'>) => `this line holds ${space}`,
  oddSpaceNearby: ({ reason, line, space }: Texts<'reason' | 'space', Counts<'line'>>) =>
    `${reason}; line ${line} holds ${space}`,
  deleteSpaceTip: 'delete it, or type an ordinary space in its place',
  holdsOddSpaceTip: ({ space }: Texts<'space'>) =>
    `it holds ${space}: delete it, or type an ordinary space in its place`,
};

export const sayOfContent = /* @__PURE__ */ messagesOf(CONTENT_ENGLISH);

export const JSON_FILE_ENGLISH = {
  /** `reason` is one of those that follow. */
  invalidJsonFile: ({ reason }: Texts<'reason'>) => `not valid JSON: ${reason}`,
  jsonUnexpected: 'unexpected text',
  jsonUnquoted: 'unexpected text: keys and strings need double quotes',
  jsonAfterEnd: 'unexpected text after the end',
  jsonBadNumber: 'a malformed number',
  jsonKeyExpected: 'expected a key in double quotes',
  jsonValueExpected: 'expected a value',
  jsonMarkExpected: ({ mark }: Texts<'mark'>) => `expected ${mark}`,
  jsonOpenComment: 'a comment is not closed',
  jsonOpenString: 'a string is not closed',
  jsonBadUnicode: 'a malformed \\u escape',
  jsonBadEscape: 'an unknown escape: write each backslash twice',
  jsonControlCharacter: 'a control character in a string',
  formatsReadTip: ({ endings }: Lists<'endings'>) => `this program reads ${endings.join(', ')} files`,
};

export const sayOfJson = /* @__PURE__ */ messagesOf(JSON_FILE_ENGLISH);

export const YAML_ENGLISH = {
  yamlAliasesTooLarge: 'its aliases make it larger than the limit of 16 MiB',
  yamlNoAnchor: 'an alias has no anchor before it',
  yamlNoAnchorTip: "put a text that starts with '*' in quotes",
  yamlComplexKey: 'a key must be a single value',
  yamlBadMerge: "'<<' takes a table, or a list of tables",
  yamlSecondDocument: 'a second document starts here, and only one is read',
};

export const sayOfYaml = /* @__PURE__ */ messagesOf(YAML_ENGLISH);

export const TOML_ENGLISH = {
  tomlTooLong: 'a key or a value is longer than the limit of about 100,000 characters',
  tomlBadValue: 'this is not a TOML value',
  tomlStraightQuotesTip: 'use straight quotes, not typographic ones',
  tomlBooleanTip: 'write true or false, or put a text in quotes',
  tomlQuoteTextTip: 'put a text in quotes',
};

export const sayOfToml = /* @__PURE__ */ messagesOf(TOML_ENGLISH);
