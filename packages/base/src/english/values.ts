// The English of the built-in types: why each refuses a text, and its tips.

import { type Counts, type Facts, type Lists, messagesOf, type Texts } from '../text/message';
import { or } from './lists';

export const VALUES_ENGLISH = {
  refusedItem: ({ item, reason }: Texts<'item' | 'reason'>) => `${item}: ${reason}`,
  writeOneOf: ({ spellings }: Lists<'spellings'>) => `write ${or(spellings)}`,

  notBoolean: 'expected true/false, yes/no, on/off or 1/0',
  notCount: 'expected a count',
  notChoice: ({ choices }: Lists<'choices'>) => `expected ${or(choices)}`,
  notSecretChoice: 'expected one of its choices, which are secret',
  notPair: 'expected KEY=VALUE',

  notNumber: 'expected a number',
  notInteger: 'expected an integer',
  notIntegerInBase: ({ radix }: Counts<'radix'>) => `expected an integer in base ${radix}`,
  numberTooLarge: 'too large for a number',
  numberTooSmall: 'too close to zero for a number',
  integerTooLarge: ({ max }: Counts<'max'>) => `too large: integers end at ${max}`,
  belowMin: ({ min }: Texts<'min'>) => `must be at least ${min}`,
  aboveMax: ({ max }: Texts<'max'>) => `must be at most ${max}`,
  outOfRange: ({ min, max }: Texts<'min' | 'max'>) => `must be from ${min} to ${max}`,
  leadingZero: 'a leading zero may mean base 8 or base 10',
  leadingZeroTip: 'write 0o for base 8, or leave out the zero',
  severalValuesTip: ({ inVariable }: Facts<'inVariable'>) =>
    inVariable
      ? 'a comma parts no values here: for several, write a JSON array such as [1, 2]'
      : 'a comma parts no values here: give each value by itself',

  notDate: 'expected an ISO 8601 date, such as 2024-03-31 or 2024-03-31T14:30:00Z',
  noSuchDate: 'no such date or time',
  dateTooFine: 'finer than a millisecond',
  dateTooFineTip: 'keep three decimals',

  notDuration: 'expected a duration, such as 90s or 1h30m',
  notDurationTip: 'write digits, then a unit: ms, s, m, h, d or w',
  unitRepeated: 'a unit is repeated',
  durationTooShort: 'shorter than a nanosecond',
  tooLarge: 'too large',
  notSize: 'expected a size, such as 512, 10MB or 4KiB',
  notWholeBytes: 'not a whole number of bytes',

  notPath: 'expected a path',
  pathWithQuote: 'no path holds a quote',
  noHome: "there is no home directory for '~'",
  noHomeTip: 'write the full path',
  noSuchFile: 'no such file',
  noSuchDirectory: 'no such directory',
  notFile: 'expected a file, but this is a directory',
  notDirectory: 'expected a directory, but this is a file',

  notUrl: 'expected a URL',
  notUrlTip: 'start it with a scheme, such as https://',
  urlWithBlanks: 'a URL cannot hold control characters, or start or end with a blank',

  notJson: 'expected JSON',
  notJsonTip: 'keys and texts need double quotes, and a shell needs single quotes around it all',
  brokenJsonTip: 'it needs double quotes, closed brackets and no comma at the end',
  jsonKeyTwice: 'a key is given twice',
  jsonRounded: ({ number }: Texts<'number'>) => `the number ${number} would be rounded`,
  jsonRoundedTip: 'write it as a text',
  notPlainItem: 'an item is neither a text nor a number',
  onePairOrSeveral: 'it could be one pair or several',
  onePairOrSeveralTip: ({ several, one }: Texts<'several' | 'one'>) =>
    `for several, write ${several}, and for one ${one}`,
};

export const sayOfValue = /* @__PURE__ */ messagesOf(VALUES_ENGLISH);
