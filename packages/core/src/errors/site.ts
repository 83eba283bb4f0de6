import type { Site } from '../records/declarations';

/** A program that has replaced `Error.prepareStackTrace` may give anything for a stack, often its list of frames. */
function stackOf(site: Site): string {
  try {
    return [site.stack].flat().join('\n');
  } catch {
    return '';
  }
}

/** The `file:line:column` of the call, where the runtime tells. */
export function locate(site: Site): string {
  const frame = stackOf(site).match(/^.*:\d+\)?$/gm)?.[1] ?? 'an unknown file';
  const place = frame.replace(frame.endsWith(')') ? /^.*? \(|\)$/g : /^\s*at (async )?|^[^@/]*@/, '');
  return place.startsWith('file://') ? decodeURIComponent(place).replace(/^file:\/\/(\/(?=[a-z]:))?/i, '') : place;
}

/** Such as `Server.port (server.ts:4:3)`. */
export function describeDeclaration(className: string | undefined, declared: { field: string; site: Site }): string {
  const name = className ? `${className}.${declared.field}` : `${declared.field} in define()`;
  return `${name} (${locate(declared.site)})`;
}
