import type { Site } from '../records/declarations';

/** The `file:line:column` of the call, where the runtime tells. */
export function locate(site: Site): string {
  const frame = site.stack?.match(/^.*:\d+\)?$/gm)?.[1] ?? 'an unknown file';
  const place = frame.replace(frame.endsWith(')') ? /^.*? \(|\)$/g : /^\s*at (async )?|^[^@/]*@/, '');
  return place.startsWith('file://') ? decodeURIComponent(place).replace(/^file:\/\/(\/(?=[a-z]:))?/i, '') : place;
}

/** Such as `Server.port (server.ts:4:3)`. */
export function describeDeclaration(className: string | undefined, declared: { field: string; site: Site }): string {
  const name = className ? `${className}.${declared.field}` : `${declared.field} in define()`;
  return `${name} (${locate(declared.site)})`;
}
