// The English of the frame around a diagnostic, and of the mistakes in a line. A `subject` is an argument's name, with where it came from.

import { type Counts, type Facts, type Lists, messagesOf, type Texts } from '../text/message';
import { and, or } from './lists';

export const LINE_ENGLISH = {
  error: 'error',
  warning: 'warning',
  tip: 'tip',
  moreProblems: ({ count }: Counts<'count'>) => `... and ${count} more`,
  tryHelp: ({ line }: Texts<'line'>) => `For more information, try ${line}.`,
  cannotWrite: ({ reason }: Texts<'reason'>) => `cannot write the output: ${reason}`,

  /** `place` is empty for a word that was typed. */
  setBy: ({ name, parent, place }: Texts<'name' | 'parent' | 'place'>) =>
    `${name} (set by ${parent}${place && ` from ${place}`})`,
  typedAs: ({ name, spelling, place }: Texts<'name' | 'spelling' | 'place'>) =>
    `${name} (typed as ${spelling}${place && ` from ${place}`})`,
  byDefault: ({ name }: Texts<'name'>) => `${name} (the default)`,
  theCommand: ({ name }: Texts<'name'>) => `the command ${name}`,

  unknownOption: ({ name }: Texts<'name'>) => `unknown option ${name}`,
  dashedOperandTip: "to give it as an operand, put '--' before it",
  noNegationTip: ({ name, isOff }: Texts<'name', Facts<'isOff'>>) =>
    `${name} cannot be turned off${isOff ? ', and is off unless given' : ''}`,
  belongsToTip: ({ commands }: Lists<'commands'>) => `it belongs to ${and(commands)}`,
  goesAfterTip: ({ commands, mayAttach }: Lists<'commands'> & Facts<'mayAttach'>) =>
    `it belongs to ${and(commands)}, so it goes after the command${mayAttach ? ", unless '=' attaches a value" : ''}`,
  ambiguousOption: ({ name }: Texts<'name'>) => `${name} is ambiguous`,
  couldBeTip: ({ names }: Lists<'names'>) => `it could be ${or(names)}`,

  unwantedValue: ({ name }: Texts<'name'>) => `${name} takes no value`,
  turnsOffTip: ({ name }: Texts<'name'>) => `${name} turns it off`,
  sharedWord: ({ name }: Texts<'name'>) => `${name} cannot share its word with a value`,
  missingValue: ({ name }: Texts<'name'>) => `${name} needs a value`,
  tooFewValues: ({ name, min, count, takesMore }: Texts<'name', Counts<'min' | 'count'> & Facts<'takesMore'>>) =>
    `${name} needs ${takesMore ? 'at least ' : ''}${min} values, but has ${count}`,
  unevenValues: ({ subject, min, count, takesMore }: Texts<'subject', Counts<'min' | 'count'> & Facts<'takesMore'>>) =>
    `${subject} needs ${min}${takesMore ? ' or more' : ''} values at a time, but has ${count}`,
  attachedAloneTip: 'an attached value stands alone, so put a space before each',
  commandAsValueTip: "to give it a command's name, use '='",
  repeated: ({ subject }: Texts<'subject'>) => `${subject} is given more than once`,
  tooManyOptions: 'more than the limit of 1 million options',

  invalidValue: ({ value, subject, reason }: Texts<'value' | 'subject' | 'reason'>) =>
    `invalid value ${value} for ${subject}: ${reason}`,
  refusedArgument: ({ subject, reason }: Texts<'subject' | 'reason'>) => `${subject}: ${reason}`,
  refused: 'refused',
  variableDenied: ({ variable }: Texts<'variable'>) =>
    `the variable ${variable} is ignored: permission to read it was denied`,

  extraOperand: ({ word }: Texts<'word'>) => `unexpected operand ${word}`,
  afterDashesTip: ({ isCommand }: Facts<'isCommand'>) =>
    `the words after '--' are operands: remove the '--' to give this ${isCommand ? 'command' : 'option'}`,
  typographicDashTip: "options start with '-' or '--', not a typographic dash",
  optionalValueTip: ({ name }: Texts<'name'>) => `the value of ${name} is optional, so it must be attached`,

  /** `parent` is empty for a command of the program itself. */
  unknownCommand: ({ name, parent }: Texts<'name' | 'parent'>) =>
    `unknown command ${name}${parent && ` for ${parent}`}`,
  missingCommand: ({ parent }: Texts<'parent'>) => (parent ? `${parent} needs a command` : 'a command is required'),
  /** `search` is the name of the flag for help, where the user has asked for help, and otherwise empty. */
  chooseCommandTip: ({ names, search }: Texts<'search', Lists<'names'>>) =>
    `choose ${or(names)}${search && `, or search with ${search}=WORD`}`,

  cannotLoad: ({ name, subject, reason }: Texts<'name' | 'subject' | 'reason'>) =>
    `cannot load ${name} for ${subject}: ${reason}`,
  moduleUnnamed: ({ name }: Texts<'name'>) =>
    `the module ${name} was loaded, but with it the line is read otherwise and no longer names it`,
  moduleUnnamedTip: 'name the modules first, before any of their options',
  moduleLeftOver: ({ name }: Texts<'name'>) => `the module ${name} is no longer given, but is still in effect`,
  moduleLeftOverTip: 'name it again, or restart the program to unload it',
  tooManyRounds: 'modules go on naming others after the limit of 16 rounds',
};

export const say = /* @__PURE__ */ messagesOf(LINE_ENGLISH);
