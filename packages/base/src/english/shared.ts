// The English that the core and its extensions both use: suggestions, places, and what stands in the way of a path.

import { type Counts, messagesOf, type Texts } from '../text/message';

export const SHARED_ENGLISH = {
  didYouMean: ({ name }: Texts<'name'>) => `did you mean ${name}?`,

  lineOfFile: ({ file, line }: Texts<'file', Counts<'line'>>) => `${file}:${line}`,
  nameInFile: ({ name, file }: Texts<'name' | 'file'>) => `${name} in ${file}`,
  configKey: ({ key }: Texts<'key'>) => `key ${key}`,
  /** The place of a value that was asked for. */
  placePrompt: 'prompt',
  from: ({ subject, place }: Texts<'subject' | 'place'>) => `${subject} (from ${place})`,
  theVariable: ({ variable }: Texts<'variable'>) => `the variable ${variable}`,
  deprecated: ({ subject, reason }: Texts<'subject' | 'reason'>) =>
    `${subject} is deprecated${reason && `: ${reason}`}`,
  /** A note in help, also in commander's. */
  requiredNote: 'required',
  useInstead: ({ name }: Texts<'name'>) => `use ${name}`,
  variablesDisagree: ({ variable, other, name }: Texts<'variable' | 'other' | 'name'>) =>
    `the variable ${variable} gives ${name} another value than ${other} does`,
  unsetOne: 'unset one of them',
  allowEnvTip: 'run with --allow-env',

  permissionDenied: 'permission denied',
  linksInCycle: 'its symbolic links form a cycle',
  nameTooLong: 'the name is too long',
  unreadable: ({ code }: Texts<'code'>) => `cannot be read (${code})`,
  windowsQuoteTip: 'on Windows, "dir\\" keeps its last quote: drop the backslash before it',
  cmdSetTip: 'in cmd, write set "NAME=value", or quotes and a space before && stay in the value',
  strayQuotesTip: 'the quotes or the blanks around it are part of the value, so remove them',
  wildcardTip: 'no shell has expanded the wildcard: name each file',
  tildeTip: "'~' is not expanded here: write the full path",
};

export const sayShared = /* @__PURE__ */ messagesOf(SHARED_ENGLISH);
