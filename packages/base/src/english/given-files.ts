// The English of the files that stand for what a user would type: argument files, and files that hold a secret.

import { type Lists, messagesOf, type Texts } from '../text/message';

export const ARG_FILES_ENGLISH = {
  argFileMissing: 'no such argument file',
  argFileOperandTip: "an operand that starts with '@' goes after '--'",
  argFilesCycle: ({ files }: Lists<'files'>) => `a cycle of argument files: ${files.join(' -> ')}`,
  argFilesTooMany: 'more than the limit of 10,000 argument files to read',
  argFilesTooDeep: 'argument files are nested deeper than the limit of 16',
  argFilesTooManyWords: 'the argument files come to more than the limit of 2 million words',
  argFileTypographicQuote: 'a typographic quote does not group words',
  argFileStraightQuoteTip: 'use " instead',
  /** `mark` is the quotation mark itself. */
  argFileOpenQuote: ({ mark }: Texts<'mark'>) => `a ${mark} quote is not closed`,
  argFileApostropheTip: 'put a word that holds an apostrophe in double quotes',
};

export const sayOfArgFile = /* @__PURE__ */ messagesOf(ARG_FILES_ENGLISH);

export const SECRET_FILES_ENGLISH = {
  secretFileEmpty: 'the file is empty',
  secretFileMissingTip: ({ variable }: Texts<'variable'>) =>
    `give the name of a file, or the value itself in ${variable}`,
  secretGivenTwice: ({ name, variable, other }: Texts<'name' | 'variable' | 'other'>) =>
    `${name} is given twice: by ${variable} and by ${other}`,
};

export const sayOfSecretFile = /* @__PURE__ */ messagesOf(SECRET_FILES_ENGLISH);
