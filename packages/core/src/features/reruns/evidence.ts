import { fileWithoutQuery } from '@argloom/base';
import { callOf } from '../../model/errors/site';
import type { Group, Site } from '../../records/declarations';

/** Where a group or a command was declared, as far as that tells whether another is a copy of it. */
export interface Origin {
  readonly site: Site;
  readonly key?: string | undefined;
  readonly parses?: number | undefined;
}

/**
 * The evidence that two declarations come from one module that ran twice:
 * - `reload`: they are of one file, and a parse has ended between them.
 * - `key`: they have the same `key`.
 * - `site`: they were made at the same line and column. A function that is called twice gives this too.
 */
export type Evidence = 'reload' | 'key' | 'site';

/** What shows that two declarations of one name are the same module run twice, if anything does. */
export function evidenceOfRerun(a: Origin, b: Origin): Evidence | undefined {
  if (a.key !== undefined && b.key !== undefined && a.key !== b.key) return undefined;
  const [first, second] = [callOf(a.site), callOf(b.site)];
  const isSameFile = first && second && fileWithoutQuery(first) === fileWithoutQuery(second);
  // argloom's first release does not count parses, so its declarations never show a reload.
  const areCounted = a.parses !== undefined && b.parses !== undefined;
  if (isSameFile && areCounted && a.parses !== b.parses) return 'reload';
  if (a.key !== undefined && a.key === b.key) return 'key';
  return isSameFile && first.position === second.position ? 'site' : undefined;
}

export const originOfGroup = ({ site, parses, options }: Group): Origin => ({ site, parses, key: options.key });
