import { dirname, isAbsolute, resolve, sep } from 'node:path';
import { quote, sayOfConfig, startsAtHome } from '@argloom/base';
import { type TypeInfo, UsageError } from 'argloom';
import type { Given } from './supply';

const holdsPaths = ({ name, item }: TypeInfo): boolean => name === 'path' || (!!item && holdsPaths(item));

function partsOf(text: string, { separator }: TypeInfo): string[] | undefined {
  if (separator) return text ? text.split(separator) : [];
  const equals = text.indexOf('=');
  return equals > 0 ? [text.slice(0, equals), text.slice(equals + 1)] : undefined;
}

/** A collection inside another reaches its type as one text, and so must survive being split again. */
function anchorItem(text: string, type: TypeInfo, file: string): string {
  const { text: joined = text, parts } = anchorPaths({ text }, type, file);
  const { separator } = type;
  if (separator && parts?.some((part) => part.includes(separator)))
    throw new UsageError(sayOfConfig('separatorInFolder', { separator: quote(separator) }), {
      tip: sayOfConfig('absolutePathsTip'),
    });
  return joined;
}

/** Makes the relative paths in a value start from the directory of the config file that gave it. */
export function anchorPaths(given: Given, type: TypeInfo, file: string): Given {
  const { text } = given;
  // A pipe has no directory of its own.
  if (text === undefined || !holdsPaths(type) || /^\/(dev\/(stdin$|fd\/)|proc\/)/.test(file)) return given;
  const { item } = type;
  if (!item) {
    if (!text || isAbsolute(text) || startsAtHome(text) || (type.dash && text === '-')) return given;
    return { text: resolve(dirname(file), text) + (text.endsWith('/') || text.endsWith(sep) ? sep : '') };
  }
  const parts = (given.parts ?? partsOf(text, type))?.map((part, at) =>
    type.name === 'pairs' && at === 0 ? part : anchorItem(part, item, file),
  );
  return parts ? { text: parts.join(type.separator ?? '='), parts } : given;
}
