import { missingPathTip, printable, startsAtHome, sayOfValue as tell } from '@argloom/base';
import type { Converter, NoOptions, ValueType } from '../../records/value-type';
import { refuse } from '../errors/errors';
import { checkOptions } from '../errors/shape';
import { expandHome, pathKind } from '../host/host';
import { isWindows } from '../host/process';

/** What `path` requires. */
export interface PathOptions {
  /** What must already exist at the path. A pipe or a device counts as a file. */
  kind?: 'file' | 'directory' | undefined;
  /** Lets `-` through, for a program that takes it to mean standard input or output. */
  dash?: boolean | undefined;
  /**
   * Expands a leading `~` or `~/`, which shells leave alone in `--file=~/a` and which no config file expands. Where
   * there is no home directory, such a path is refused. A default is not expanded, since no type converts a default.
   */
  home?: boolean | undefined;
}

/**
 * A path, returned as typed unless `home` expands it. With `kind`, it must be an existing file or directory. The empty
 * text is refused.
 */
export function path(options: PathOptions = {}): ValueType<string> {
  checkOptions('path', options, { kind: ["'file'", "'directory'"], dash: ['boolean'], home: ['boolean'] });
  const { kind, dash, home } = options;
  const converter: Converter<string> = {
    info: { name: 'path', kind, dash, home },
    parse(typed, host) {
      if (!typed || typed.includes('\0')) refuse(tell('notPath'));
      if (isWindows() && typed.includes('"')) refuse(tell('pathWithQuote'), missingPathTip(typed));
      const text = home && startsAtHome(typed) ? expandHome(host, typed) : typed;
      if (!text) refuse(tell('noHome'), tell('noHomeTip'));
      if (!kind || (dash && text === '-')) return text;
      const { kind: found, obstacle } = pathKind(host, text);
      if (found === kind) return text;
      if (found || obstacle) refuse(obstacle ?? tell(kind === 'file' ? 'notFile' : 'notDirectory'));
      return refuse(tell(kind === 'file' ? 'noSuchFile' : 'noSuchDirectory'), missingPathTip(text));
    },
  };
  return converter;
}

/** An absolute URL. It refuses `localhost:8080` and `C:\dir`. */
export function url(...none: NoOptions): ValueType<URL>;
export function url(): ValueType<URL> {
  const converter: Converter<URL> = {
    info: { name: 'url' },
    parse(text) {
      // The URL parser would take a host before a port, or a drive letter, for a scheme.
      if (!URL.canParse(text) || /^[^:/]+:\d{1,5}([/?#]|$)|^[a-z]:/i.test(text)) {
        refuse(tell('notUrl'), text.includes('://') ? undefined : tell('notUrlTip'));
      }
      // The URL parser would silently drop tabs, line breaks and surrounding blanks.
      if (text !== text.trim() || printable(text) !== text) refuse(tell('urlWithBlanks'));
      return new URL(text);
    },
  };
  return converter;
}
