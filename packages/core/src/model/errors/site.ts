// Where and when something was declared.

import { callSitesOf, type Frame, framesOf, isInFile } from '@argloom/base';
import type { Site } from '../../records/declarations';

/** The program's call of argloom, where the runtime tells. The first frame is the function of argloom that was called. */
function callOf(site: Site): Frame | undefined {
  // Reading the stack would lose these, and a later copy of the declaration may have to be compared with them.
  callSitesOf(site);
  return framesOf(site).filter(isInFile)[1];
}

/** The `file:line:column` of that call. */
export function locate(site: Site): string {
  const call = callOf(site);
  return call ? call.file + call.position : 'an unknown file';
}

/** Such as `Server.port (server.ts:4:3)`. */
export function describeDeclaration(className: string | undefined, declared: { field: string; site: Site }): string {
  const name = className ? `${className}.${declared.field}` : `${declared.field} in define()`;
  return `${name} (${locate(declared.site)})`;
}

/** Made as this copy of argloom was loaded. Its stack begins in argloom's file. */
export const LOADING: Site = new Error();

let turn: Site['turn'];

/** Marks a site with the stretch of synchronous code that is running, which helps to tell that its module ran again. */
export function noteTurn(site: Site): void {
  if (!turn) {
    turn = { loading: LOADING };
    Promise.resolve().then(() => {
      turn = undefined;
    });
  }
  site.turn ??= turn;
}
