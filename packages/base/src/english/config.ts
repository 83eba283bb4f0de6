// The English of a config file's sections, keys and values.

import { type Counts, type Facts, type Lists, messagesOf, type Texts } from '../text/message';
import { or } from './lists';

export const CONFIG_ENGLISH = {
  configNamedLate: ({ name }: Texts<'name'>) => `${name} is given too late to decide which file is read`,
  configNamedLateTip: 'give it on the command line',

  /** It follows the file's name. */
  noSection: ({ sections }: Lists<'sections'>) => `has no section ${or(sections)}`,
  noSectionTip: ({ file }: Texts<'file'>) => `a file named ${file} holds this program's settings in that section`,
  sectionMisspelt: ({ key }: Texts<'key'>) => `the key ${key} is misspelt`,
  /** `section` is empty for a whole file. */
  sectionNotTable: ({ section, found }: Texts<'section' | 'found'>) =>
    `expected keys and values${section && ` in ${section}`}, not ${found}`,

  extendsTwice: "the key 'extends' is given twice",
  extendsNotName: "the key 'extends' must hold the name of a file, or an array of them",
  cannotExtend: ({ name, reason }: Texts<'name' | 'reason'>) => `cannot extend ${name}: ${reason}`,
  extendsNoHome: 'there is no home directory',
  extendsCycle: ({ files }: Lists<'files'>) => `a cycle of config files: ${files.join(' -> ')}`,
  extendsTooDeep: 'config files extend each other deeper than the limit of 16',
  extendsTooMany: 'more than the limit of 1,000 config files to extend',

  unknownKey: ({ key }: Texts<'key'>) => `unknown key ${key}`,
  keyBelongsUnderTip: ({ commands }: Lists<'commands'>) => `it belongs under ${commands.join(' or ')}`,
  /** `commands` is empty if they are all hidden. */
  lazyKeyTip: ({ commands }: Lists<'commands'>) =>
    `if it is for ${commands.join(' or ') || 'another command'}, which is loaded only when it is chosen, put it in that command's section`,
  /** Two tips for one key. `isQuestion` tells whether the first ends in a question mark. */
  eitherKeyTip: ({ first, second, isQuestion }: Texts<'first' | 'second', Facts<'isQuestion'>>) =>
    `${first}${isQuestion ? '' : ';'} or ${second}`,

  keyDeprecated: ({ key, name }: Texts<'key' | 'name'>) => `the key ${key} is deprecated: use ${name}`,
  /** `line` is 0 where the format tells no lines. */
  keyTwiceAs: ({ key, first, line }: Texts<'key' | 'first', Counts<'line'>>) =>
    `the key ${key} is given twice, first as ${first}${line ? ` on line ${line}` : ''}`,
  keyNamesConfig: ({ key }: Texts<'key'>) => `the key ${key} cannot name another config file`,
  ambiguousKey: ({ key, names }: Texts<'key', Lists<'names'>>) =>
    `the key ${key} is ambiguous: it may be ${names.join(' or ')}`,
  ambiguousKeyTip: (_: Lists<'names'>) => 'write one of these names',
  /** `found` is empty unless a JavaScript config holds something that is no data. */
  keyNeedsTable: ({ key, found }: Texts<'key' | 'found'>) =>
    `the key ${key} must hold a table of keys and values${found && `, not ${found}`}`,

  // A key seems to give the argument `name`, but does not.
  keyOfOtherCommands: ({ key, name }: Texts<'key' | 'name'>) =>
    `the key ${key} is for other commands, and does not give ${name}`,
  keyOfOuterCommand: ({ key, owner, name }: Texts<'key' | 'owner' | 'name'>) =>
    `the key ${key} is that of ${owner}, and does not give ${name}`,
  keyIsGlobal: ({ key, name }: Texts<'key' | 'name'>) => `the key ${key} is the global one, and does not give ${name}`,
  keyHoldsAnchor: ({ key, name }: Texts<'key' | 'name'>) =>
    `the key ${key} only holds an anchor, and does not give ${name}`,
  argumentOfCommand: ({ name, command }: Texts<'name' | 'command'>) => `${name} of ${command}`,
  /** `section` is empty for the top level. */
  missedKeyTip: ({ key, section }: Texts<'key' | 'section'>) =>
    `to give it, write ${key}${section && ` in the section ${section}`}; to leave it unset, write that key with null, or move this one`,

  invalidConfigValue: ({ subject, reason }: Texts<'subject' | 'reason'>) => `invalid value for ${subject}: ${reason}`,
  notSingleValue: ({ found }: Texts<'found'>) => `expected a single value, not ${found}`,
  notData: ({ found }: Texts<'found'>) => `expected data, not ${found}`,
  booleanForText: 'expected a text, not a boolean',
  booleanForTextTip: 'to give no value, leave it out; to give the word, put it in quotes',
  spellingLost: 'its exact spelling is lost in reading the file',
  keySpellingLost: "a key's exact spelling is lost in reading the file",
  numberMayBeRounded: 'a number may have been rounded in reading the file',
  quoteValueTip: 'put the value in quotes',
  quoteKeysTip: 'put the keys in quotes',
  numberNotInJson: ({ number }: Texts<'number'>) => `JSON has no number for ${number}`,
  numberNotInJsonTip: 'for a text, put the value in quotes',
  numberLosesPrefix: 'a number would lose its leading 0 or 0x',
  numberMayBeMisread: 'the program may read this spelling as another number',
  plainDigitsTip: 'write a number in plain decimal digits, or a text in quotes',
  pathWithControl: 'a path holds a control character, such as a line break',
  pathWithControlTip: 'write each backslash twice, or use / in its place',
  separatorInFolder: ({ separator }: Texts<'separator'>) =>
    `the config file's directory holds the separator ${separator}`,
  absolutePathsTip: 'write absolute paths',

  // What a file holds in place of what was expected. Each may be a `found`, as may a word of JavaScript such as NaN.
  foundSingleValue: 'a single value',
  foundArray: 'an array',
  foundTable: 'a table',
  foundNull: 'a null',
  foundDate: 'a date',
  foundInvalidDate: 'an invalid date',
  foundBigint: 'a bigint',
  foundFunction: 'a function',
  foundSymbol: 'a symbol',
  foundCycle: 'an object that holds itself',
  /** `name` is empty for a class that has none. */
  foundInstance: ({ name }: Texts<'name'>) => `an instance of ${name || 'a class'}`,
};

export const sayOfConfig = /* @__PURE__ */ messagesOf(CONFIG_ENGLISH);
