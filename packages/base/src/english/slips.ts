// The English of near misses: what a word was read as, what was probably meant, and how to insist on it.

import { type Facts, messagesOf, type Texts } from '../text/message';

export const SLIPS_ENGLISH = {
  /** `meant` is how to write what was probably meant, and `literally` how to write what it was read as. */
  bothWays: ({ meant, literally }: Texts<'meant' | 'literally'>) =>
    `${meant}${meant.endsWith('?') ? '' : '.'} ${literally}`,
  /** The tip of an error that a slip has caused. */
  causedBySlip: ({ slip, tip }: Texts<'slip' | 'tip'>) => `${slip}; ${tip}`,
  asReadTip: ({ spelling }: Texts<'spelling'>) => `For what it was read as, write ${spelling}`,
  asOperandTip: ({ spelling, atEnd }: Texts<'spelling', Facts<'atEnd'>>) =>
    `For an operand, write ${spelling}${atEnd ? ' at the end' : ''}`,
  asValueTip: ({ spelling }: Texts<'spelling'>) => `For a value, write ${spelling}`,

  readAsOperand: ({ word }: Texts<'word'>) => `${word} is read as an operand`,
  readAsValue: ({ word, name }: Texts<'word' | 'name'>) => `${word} is read as a value of ${name}`,
  pastedDashTip: ({ name }: Texts<'name'>) => `did you mean ${name}? A typographic dash starts no option`,
  oneDash: ({ word }: Texts<'word'>) => `${word} has one dash, so it is read as short options`,
  oneDashWithValue: ({ word, name }: Texts<'word' | 'name'>) =>
    `${word} has one dash, so it is read as ${name} with a value`,
  startsWithEquals: ({ name }: Texts<'name'>) => `the value of ${name} starts with '='`,
  detachedValue: ({ word, name }: Texts<'word' | 'name'>) =>
    `${word} is read as an operand, not as the value of ${name}`,
  attachValueTip: ({ spelling }: Texts<'spelling'>) => `did you mean ${spelling}? An optional value must be attached`,
  nameAloneTip: ({ name }: Texts<'name'>) => `did you mean ${name} alone?`,
  leaveOutTip: ({ name }: Texts<'name'>) => `to leave it off, leave out ${name}`,
  putBeforeTip: ({ name, isCommand }: Texts<'name', Facts<'isCommand'>>) =>
    `to give it as ${isCommand ? 'a command' : 'an operand'}, put it before ${name}`,

  optionAsValue: ({ word, name }: Texts<'word' | 'name'>) => `the option ${word} is taken as the value of ${name}`,
  /** `name` and `word` have no quotes. */
  optionAsValueTip: ({ name, word, literal }: Texts<'name' | 'word' | 'literal'>) =>
    `give it a value, as in '${name} VALUE ${word}'. If that is the value, write ${literal}`,

  afterDashes: ({ word }: Texts<'word'>) => `${word} is read as an operand, since it follows '--'`,
  passedDashesTip: ({ isCommand }: Facts<'isCommand'>) =>
    `remove the '--' to give this ${isCommand ? 'command' : 'option'}: a package manager may pass it on`,
  keepDashesTip: ({ spelling }: Texts<'spelling'>) =>
    `For an operand, write ${spelling}, or put another word before the '--'`,

  operandOfDefault: ({ word, command }: Texts<'word' | 'command'>) =>
    `${word} is read as an operand of the default command ${command}`,
  didYouMeanCommand: ({ name }: Texts<'name'>) => `did you mean the command ${name}?`,
  commandFirstTip: ({ name }: Texts<'name'>) => `to give the command ${name}, put it first`,
  nameDefaultTip: ({ command }: Texts<'command'>) => `For an operand, name the command ${command} first`,

  variableNotRead: ({ variable }: Texts<'variable'>) => `the variable ${variable} is not read`,
  valueWithQuotes: ({ subject }: Texts<'subject'>) => `the value of ${subject} has a space or quotes around it`,
  valueHoldsQuote: ({ subject }: Texts<'subject'>) => `the value of ${subject} holds a quote`,
  valueCutShort: ({ subject }: Texts<'subject'>) => `the value of ${subject} may have been cut short`,
  valueCutShortTip: 'in PowerShell, put a space or quotes before the value',
  listWithoutComma: ({ subject }: Texts<'subject'>) => `the value of ${subject} has spaces and no comma`,
  listWithoutCommaTip: "in PowerShell, put a list in quotes: 'a,b'",
  forHelpTip: ({ name }: Texts<'name'>) => `for help, write ${name}`,
};

export const sayOfSlip = /* @__PURE__ */ messagesOf(SLIPS_ENGLISH);
