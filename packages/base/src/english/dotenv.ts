// The English of .env files. A `variable` is the one that a line sets, and a `reference` one that its value refers to.

import { type Counts, type Facts, messagesOf, type Texts } from '../text/message';

export const DOTENV_ENGLISH = {
  envNamedLate: ({ name, file }: Texts<'name' | 'file'>) => `${name} is given too late to have ${file} read`,
  envNamedLateTip: 'name a .env file on the command line or in the environment',

  envNotAssignment: 'expected NAME=value',
  envLineNotRead: ({ variable }: Texts<'variable'>) => `the variable ${variable} is not read`,
  envTwice: ({ variable, line }: Texts<'variable', Counts<'line'>>) =>
    `${variable} is given twice, first on line ${line}`,
  envTwiceAs: ({ variable, other, line }: Texts<'variable' | 'other', Counts<'line'>>) =>
    `${variable} is given twice, also as ${other} on line ${line}`,

  /** `mark` is the quotation mark itself. */
  envOpenQuote: ({ variable, mark }: Texts<'variable' | 'mark'>) => `the ${mark} quote of ${variable} is not closed`,
  envAfterQuote: ({ variable }: Texts<'variable'>) => `the value of ${variable} goes on after its closing quote`,
  envHoldsHash: ({ variable }: Texts<'variable'>) =>
    `the value of ${variable} holds a '#', which may or may not start a comment`,
  envTypographicQuote: ({ variable }: Texts<'variable'>) => `the value of ${variable} starts with a typographic quote`,
  envGoesOn: ({ variable }: Texts<'variable'>) => `the value of ${variable} seems to go on in the next line`,
  envBrokenPath: ({ variable, sequence }: Texts<'variable' | 'sequence'>) =>
    `the value of ${variable} is a path whose ${sequence} would become a line break`,
  envSingleQuotesTip: 'put the whole value in single quotes',
  envDoubleQuotesTip: 'put the whole value in double quotes, with / in a path',

  referenceUnclear: ({ variable, reference }: Texts<'variable' | 'reference'>) =>
    `the value of ${variable} refers to ${reference} in a way that tools disagree on`,
  referenceUnclearTip: ({ reference, isConfig }: Texts<'reference', Facts<'isConfig'>>) =>
    `write \${${reference}} or \${${reference}:-text}${isConfig ? '' : '; to keep the text as it is, put the whole value in single quotes'}`,
  referenceUnset: ({ variable, reference }: Texts<'variable' | 'reference'>) =>
    `the value of ${variable} refers to ${reference}, which is not set`,
  referenceUnsetTip: ({ reference, isConfig }: Texts<'reference', Facts<'isConfig'>>) =>
    `set it first, or write \${${reference}:-} if it may be empty${isConfig ? '' : '; to keep the text as it is, put the whole value in single quotes'}`,
  referenceDenied: ({ reference }: Texts<'reference'>) => `permission to read the variable ${reference} was denied`,
  referenceCycle: ({ variable }: Texts<'variable'>) => `the value of ${variable} depends on itself`,
  referencesTooLarge: ({ variable }: Texts<'variable'>) => `the value of ${variable} grows beyond the limit of 16 MiB`,
  referencesTooDeep: ({ variable }: Texts<'variable'>) =>
    `the value of ${variable} has defaults nested deeper than the limit of 32`,
};

export const sayOfEnv = /* @__PURE__ */ messagesOf(DOTENV_ENGLISH);
