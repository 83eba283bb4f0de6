// The English of help. A heading is without its colon, and a note without its brackets.

import { type Counts, type Facts, type Lists, messagesOf, type Texts } from '../text/message';
import { and } from './lists';

type Names = Lists<'names'>;
/** `values` are those of the argument itself, and `isDefault` says that it has one of them without being given. */
type IfValues = Texts<'name', Lists<'values'> & Facts<'isDefault'>>;

const ifValues = ({ values, isDefault }: IfValues) => `if ${values.join('|')}${isDefault ? ' by default' : ''}`;

export const HELP_ENGLISH = {
  usageHeading: 'Usage',
  commandsHeading: 'Commands',
  positionalHeading: 'Positional arguments',
  requiredHeading: 'Required arguments',
  optionalHeading: 'Optional arguments',
  globalHeading: 'Global arguments',
  environmentHeading: 'Environment',
  examplesHeading: 'Examples',
  defaultCommandHeading: ({ command }: Texts<'command'>) => `Arguments of the default command ${command}`,

  argumentsPlaceholder: 'ARGUMENTS',
  commandPlaceholder: 'COMMAND',

  helpFlagHelp: 'Display this help message',
  helpAllFlagHelp: 'Display the advanced arguments too',
  versionFlagHelp: 'Display the version',
  helpCommandHelp: 'Display the help of a command',

  sometimesRequiredNote: 'sometimes required',
  /** `choices` is one text with commas, since a list would be cut. */
  choicesNote: ({ choices }: Texts<'choices'>) => `choices: ${choices}`,
  /** `count` is the number of those left out. */
  someChoicesNote: ({ choices, count }: Lists<'choices'> & Counts<'count'>) =>
    `choices: ${choices.join(', ')} and ${count} more`,
  rangeNote: ({ min, max }: Texts<'min' | 'max'>) => `range: from ${min} to ${max}`,
  minimumNote: ({ min }: Texts<'min'>) => `range: at least ${min}`,
  maximumNote: ({ max }: Texts<'max'>) => `range: at most ${max}`,
  separatorNote: ({ separator }: Texts<'separator'>) => `separator: ${separator}`,
  defaultNote: ({ value }: Texts<'value'>) => `default: ${value}`,
  negationNote: ({ name }: Texts<'name'>) => `turned off by: ${name}`,
  variablesNote: ({ variables }: Lists<'variables'>) => `env: ${variables.join(', ')}`,
  deprecatedNote: ({ reason }: Texts<'reason'>) => `deprecated${reason && `: ${reason}`}`,
  commandsNote: ({ names }: Names) => `commands: ${names.join(', ')}`,
  defaultCommandNote: 'default',

  requiresNote: ({ names }: Names) => `requires: ${names.join(', ')}`,
  mustFollowNote: ({ names }: Names) => `must follow: ${names.join(', ')}`,
  alwaysRequiresNote: ({ names }: Names) => `always requires: ${names.join(', ')}`,
  absentRequiresNote: ({ names }: Names) => `if absent, requires: ${names.join(', ')}`,
  valueRequiresNote: (texts: IfValues) => `${ifValues(texts)}, requires: ${texts.name}`,
  conflictsNote: ({ names }: Names) => `conflicts with: ${names.join(', ')}`,
  /** The `names` may not be given, whether or not this argument is. */
  neverAllowedNote: ({ names }: Names) => `never allowed: ${names.join(', ')}`,
  /** The `names` may be given only with this argument. */
  neededForNote: ({ names }: Names) => `needed for: ${names.join(', ')}`,
  alwaysConflictsNote: ({ names }: Names) => `always conflicts with: ${names.join(', ')}`,
  absentConflictsNote: ({ names }: Names) => `if absent, conflicts with: ${names.join(', ')}`,
  valueConflictsNote: (texts: IfValues) => `${ifValues(texts)}, conflicts with: ${texts.name}`,
  setsNote: ({ names }: Names) => `sets: ${names.join(', ')}`,
  exactlyOneOfNote: ({ names }: Names) => `exactly one of: ${names.join(', ')}`,
  atMostOneOfNote: ({ names }: Names) => `at most one of: ${names.join(', ')}`,
  atLeastOneOfNote: ({ names }: Names) => `at least one of: ${names.join(', ')}`,
  allOrNoneOfNote: ({ names }: Names) => `all or none of: ${names.join(', ')}`,

  /** `line` is what to type for that command's help. */
  defaultCommandFooter: ({ command, line }: Texts<'command' | 'line'>) =>
    `Arguments of the default command ${command}: see ${line}.`,
  /** `lines` are what to type for the pages that list them. There are always more than 15. */
  globalFooter: ({ count, lines }: Counts<'count'> & Lists<'lines'>) =>
    `Not shown: ${count} global arguments. See ${and(lines)}.`,
  advancedFooter: ({ count, name }: Texts<'name', Counts<'count'>>) =>
    `Not shown: ${count} advanced argument${count > 1 ? 's' : ''}. Use ${name} to see everything.`,
  /** `name` is the option that loads a module, and is empty if that is hidden. */
  modulesFooter: ({ name }: Texts<'name'>) =>
    `Arguments of other modules are not shown${name && `. To see a module's, name it with ${name}`}.`,

  noEntryMatches: ({ word }: Texts<'word'>) => `No entry matches ${word}.`,
  partlySearched: 'Some commands are searched only by their own help.',
};

export const sayInHelp = /* @__PURE__ */ messagesOf(HELP_ENGLISH);
