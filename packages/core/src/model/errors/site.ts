import type { Group, Site } from '../../records/declarations';

/** A program that has replaced `Error.prepareStackTrace` may give anything for a stack, often its list of frames. */
export function stackOf(site: Site): string {
  try {
    return [site.stack].flat().join('\n');
  } catch {
    return '';
  }
}

/** The `file:line:column` of the call, where the runtime tells. */
export function locate(site: Site): string {
  // The runtime's own frames come between where a function such as `structuredClone` reads a field.
  const frame = stackOf(site).match(/^(?!.*[ (](?:node|native|ext):).*:\d+\)?$/gm)?.[1] ?? 'an unknown file';
  const place = frame.replace(frame.endsWith(')') ? /^.*? \(|\)$/g : /^\s*at (async )?|^[^@/]*@/, '');
  return place.startsWith('file://') ? decodeURIComponent(place).replace(/^file:\/\/(\/(?=[a-z]:))?/i, '') : place;
}

/** Such as `Server.port (server.ts:4:3)`. */
export function describeDeclaration(className: string | undefined, declared: { field: string; site: Site }): string {
  const name = className ? `${className}.${declared.field}` : `${declared.field} in define()`;
  return `${name} (${locate(declared.site)})`;
}

/** Where a group or a command was declared, as far as that tells whether another is a copy of it. */
export interface Origin {
  readonly site: Site;
  readonly key?: string | undefined;
  readonly parses?: number | undefined;
}

/**
 * The sign that two declarations come from one module that ran twice:
 * - `reload`: they are of one file, and a parse has ended between them.
 * - `key`: they have the same `key`.
 * - `site`: they were made at the same line and column. A function that is called twice gives this too.
 */
export type Kinship = 'reload' | 'key' | 'site';

/** How two declarations of one name are the same module run twice, if they are. */
export function kinshipOf(a: Origin, b: Origin): Kinship | undefined {
  // A hot reloader adds a query to the module's URL.
  const [first = [], second = []] = [a, b].map(({ site }) => /^(.*?)(?:\?.*)?(:\d+:\d+)$/.exec(locate(site))?.slice(1));
  const isSameFile = first.length > 0 && first[0] === second[0];
  if (a.key !== undefined && b.key !== undefined && a.key !== b.key) return undefined;
  // argloom's first release does not count parses, so its declarations never show a reload.
  const areCounted = a.parses !== undefined && b.parses !== undefined;
  if (isSameFile && areCounted && a.parses !== b.parses) return 'reload';
  if (a.key !== undefined && a.key === b.key) return 'key';
  return isSameFile && first[1] === second[1] ? 'site' : undefined;
}

export const originOfGroup = ({ site, parses, options }: Group): Origin => ({ site, parses, key: options.key });
