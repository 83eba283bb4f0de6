// The English of finding and reading any file. A `place` is a file's name, perhaps with a line. Most of these follow one.

import { messagesOf, type Texts } from '../text/message';

export const FILES_ENGLISH = {
  inFile: ({ place, reason }: Texts<'place' | 'reason'>) => `${place}: ${reason}`,

  fileMissing: 'no such file',
  fileIsDirectory: 'this is a directory, not a file',
  fileNameWithNul: 'the name holds a NUL character',
  fileTooLarge: 'larger than the limit of 16 MiB',
  fileNotText: 'not valid UTF-8 or UTF-16 text',
  fileWithNul: 'holds NUL bytes, so it is binary, UTF-32, or UTF-16 without a byte-order mark',
  saveAsUtf8Tip: 'save the file as UTF-8',
  allowReadTip: 'run with --allow-read',

  /** `reason` is one of the six that follow. */
  fileIgnored: ({ file, reason }: Texts<'file' | 'reason'>) => `${file} is ignored: ${reason}`,
  ignoredDirectory: 'it is a directory',
  ignoredOtherOwner: 'it belongs to another user',
  ignoredOwnerDenied: 'permission to check its owner was denied',
  ignoredHomeDenied: 'permission to find the home directory was denied',
  ignoredFolderDenied: 'permission to look in its folder was denied',
  ignoredVariableDenied: 'permission to read the variable was denied',
  trustFileTip: 'if you trust it, copy it or become its owner',
  allowSysTip: 'run with --allow-sys',

  // What `--explain` shows beside a file's name.
  fileStateRead: 'read',
  fileStateSectionRead: ({ section }: Texts<'section'>) => `read, section ${section}`,
  fileStateGivesNothing: 'gives nothing',
  fileStateNotFound: 'not found',
  fileStateUnreadable: 'cannot be read',
  fileStateIgnored: ({ reason }: Texts<'reason'>) => `ignored: ${reason}`,
};

export const sayOfFile = /* @__PURE__ */ messagesOf(FILES_ENGLISH);
