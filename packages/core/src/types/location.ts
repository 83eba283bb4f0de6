import { printable } from '@argloom/base';
import { checkOptions } from '../errors/shape';
import { pathKind } from '../host/host';
import type { Converter, ValueType } from '../records/value-type';
import { refuse } from './converter';

/** What `path` requires. */
export interface PathOptions {
  /** What must already exist at the path. */
  kind?: 'file' | 'directory' | undefined;
  /** Lets `-` through, for a program that takes it to mean standard input or output. */
  dash?: boolean | undefined;
}

/** A path, returned as typed. With `kind`, it must be an existing file or directory. */
export function path(options: PathOptions = {}): ValueType<string> {
  checkOptions('path', options, { kind: ["'file'", "'directory'"], dash: ['boolean'] });
  const { kind, dash } = options;
  const converter: Converter<string> = {
    info: { name: 'path', kind, dash },
    parse(text, host) {
      if (!text || text.includes('\0')) refuse('expected a path');
      if (!kind || (dash && text === '-')) return text;
      const found = pathKind(host, text);
      if (found === kind) return text;
      if (found === 'forbidden') refuse('permission denied');
      return refuse(found ? `expected a ${kind}, but this is a ${found}` : `no such ${kind}`);
    },
  };
  return converter;
}

/** An absolute URL. */
export function url(): ValueType<URL> {
  const converter: Converter<URL> = {
    info: { name: 'url' },
    parse(text) {
      // The URL parser would take a host before a port, or a drive letter, for a scheme.
      if (!URL.canParse(text) || /^[^:/]+:\d{1,5}([/?#]|$)|^[a-z]:/i.test(text)) {
        refuse('expected a URL', text.includes('://') ? undefined : 'start it with a scheme, such as https://');
      }
      // The URL parser would silently drop tabs, line breaks and surrounding blanks.
      if (text !== text.trim() || printable(text) !== text)
        refuse('a URL cannot hold control characters, or start or end with a blank');
      return new URL(text);
    },
  };
  return converter;
}
