// The English of a program that is running, in a table for each extension.

import { type Facts, type Lists, messagesOf, type Texts } from '../text/message';

export const MAIN_ENGLISH = {
  /** `name` is an argument whose callback has thrown, or a setting. */
  callbackFailed: ({ name, reason }: Texts<'name' | 'reason'>) => `${name} failed: ${reason}`,
  commandFailed: ({ name, reason }: Texts<'name' | 'reason'>) => `the command ${name} failed: ${reason}`,
  cleanUpFailed: ({ reason }: Texts<'reason'>) => `a clean-up failed: ${reason}`,
  programStalled: 'the program was waiting for a promise that nothing is left to settle',
  notExitCode: ({ number }: Texts<'number'>) =>
    `${number} was returned, but an exit code is a whole number from 0 to 255`,
  failureUnshowable: 'an object that cannot be shown',
  failureWithoutReason: 'no reason was given',
  stackTip: ({ variable }: Texts<'variable'>) => `set ${variable}=1 to see the stack`,
  /** `stack` is the whole stack of a cause, over several lines. */
  causedBy: ({ stack }: Texts<'stack'>) => `caused by ${stack}`,
};

export const sayOfMain = /* @__PURE__ */ messagesOf(MAIN_ENGLISH);

export const PROMPT_ENGLISH = {
  /** `about` is the first line of the argument's help, and `hint` says what may be answered. */
  promptQuestion: ({ about, name, hint }: Texts<'about' | 'name' | 'hint'>) =>
    `${about ? `${about} (${name})` : name}${hint && ` [${hint}]`}: `,
  promptChoices: ({ choices }: Lists<'choices'>) => choices.join(', '),
  promptHidden: 'hidden',
  /** These four are the answers that a flag takes, besides the English ones. The hint shows the short two. */
  promptYes: 'yes',
  promptNo: 'no',
  promptYesShort: 'y',
  promptNoShort: 'n',
  promptExtraLines: ({ name }: Texts<'name'>) =>
    `more lines came with the answer for ${name}, and the terminal did not say whether they were pasted`,
  promptExtraLinesTip: 'answer with one line, or give a text of several lines in another way',
};

export const sayOfPrompt = /* @__PURE__ */ messagesOf(PROMPT_ENGLISH);

export const MOUNT_ENGLISH = {
  mountPastedDash: ({ word, isOperand }: Texts<'word', Facts<'isOperand'>>) =>
    `${word} starts with a typographic dash, so it is read as ${isOperand ? 'an operand' : 'a value'}`,
  mountPastedDashTip: ({ name, isOperand }: Texts<'name', Facts<'isOperand'>>) =>
    `did you mean ${name}? To give it as it is, ${isOperand ? "put it after '--'" : "attach it to its option with '='"}`,
  mountValueOfFlag: ({ word, name }: Texts<'word' | 'name'>) =>
    `${word} is read as an operand, not as the value of ${name}`,
  mountValueOfFlagTip: ({ name }: Texts<'name'>) =>
    `write ${name} alone or leave it out. To give the operand, put it after '--'`,
  mountOptionAsValue: ({ word, name }: Texts<'word' | 'name'>) =>
    `the option ${word} stands where the value of ${name} belongs`,
  /** `attached` is the name and the value as one word. */
  mountOptionAsValueTip: ({ name, attached }: Texts<'name' | 'attached'>) =>
    `put a value after ${name}, or write ${attached} if that is the value`,
  mountOtherProgram: ({ name, command }: Texts<'name' | 'command'>) =>
    `${name} cannot be used with the command ${command}, which is another program`,
};

export const sayOfMount = /* @__PURE__ */ messagesOf(MOUNT_ENGLISH);

export const COMPLETION_ENGLISH = {
  /** Why the value of `--completion` is refused. */
  completionNotFirst: 'give it as the first argument',
};

export const sayOfCompletion = /* @__PURE__ */ messagesOf(COMPLETION_ENGLISH);

export const TO_ARGV_ENGLISH = {
  /** `reason` is one of the rows below. */
  cannotSpell: ({ name, reason }: Texts<'name' | 'reason'>) => `no command line can give ${name} its value: ${reason}`,
  spellNoText: 'it has no text',
  spellAsyncType: 'its type is asynchronous, so it cannot be checked',
  spellOtherValue: 'its type does not read its text as the same value',
  spellSeparatorInItem: ({ separator }: Texts<'separator'>) => `${separator} stands inside an item`,
  spellEmptyItem: 'an item is empty',
  spellDefaultStays: 'nothing undoes its default',
  spellCountTooHigh: 'the count is too high',
  spellEmptyValue: 'an empty value cannot be attached',
  spellSecret: 'it holds a secret',
  spellOnlyVariable: 'it has been changed, and only a variable can give it',
  spellOnlyFile: 'it has been changed, and only a config file can give it',
  spellSetByOther: ({ name }: Texts<'name'>) => `${name} would set it`,
  spellModuleElsewhere: "its module is found from a config file's folder",
  spellOperandTaken: 'another positional would take its operand',
  spellMisread: 'its values would be read otherwise',
};

export const sayOfSpelling = /* @__PURE__ */ messagesOf(TO_ARGV_ENGLISH);
