// A file that the program's own `read` has read.

import { type Eventually, isPromise, missingPathTip, sayOfFile } from '@argloom/base';
import { SchemaError, StageError, UsageError } from 'argloom';
import { FileError } from '../files/file-error';
import { identityOf } from '../files/once';
import { isMissing } from '../files/read-text';
import type { Tree } from '../files/tree';
import { failureOf } from '../modules/load-file';
import { shownCause } from './js-module';
import { treeOfValue } from './js-values';

export type Read = (file: string) => unknown;

function refusalOf(error: unknown, file: string, hasSecrets: boolean): unknown {
  if (error instanceof FileError || error instanceof SchemaError || error instanceof StageError) return error;
  if (error instanceof UsageError) {
    const { message, tip } = error.reason();
    return new FileError(message, { tip });
  }
  const path = identityOf(file);
  const { cause, ...place } = failureOf(error, path);
  const shown = shownCause(cause, hasSecrets);
  // Any other place is in the program's own code.
  return new FileError(shown, { line: place.file === path ? place.line : undefined });
}

/** `undefined` for a file that gives nothing. */
export function readWith(read: Read, file: string, hasSecrets: boolean): Eventually<Tree | undefined> {
  if (isMissing(file)) throw new FileError(sayOfFile('fileMissing'), { tip: missingPathTip(file) });
  const toTree = (value: unknown) => (value === undefined || value === null ? undefined : treeOfValue(value));
  const refuse = (error: unknown): never => {
    throw refusalOf(error, file, hasSecrets);
  };
  try {
    const value = read(file);
    return isPromise(value) ? Promise.resolve(value).then(toTree).catch(refuse) : toTree(value);
  } catch (error) {
    return refuse(error);
  }
}
