import { date, flag, float, integer, json, list, option, pairs } from 'argloom';
import { configFile } from 'argloom/config';
import { text, withFields } from '../../core/test/harness';
import { inFolder } from './saved';

/** A program with an option of each kind, whose file `app.conf` holds `content` and is read by `parser`. */
export function reading(parser, content) {
  inFolder({ 'app.conf': content });
  const fields = {
    user: text(),
    token: text({ secret: true }),
    dry: flag(),
    port: option({ type: integer() }),
    ratio: option({ type: float() }),
    mode: option({ type: integer({ radix: 8 }) }),
    mask: option({ type: integer({ radix: 16 }) }),
    id: option({ type: BigInt }),
    since: option({ type: date() }),
    day: option({ type: date({ zone: 'local' }) }),
    size: option({ type: (given) => Number.parseInt(given, 10) }),
    tags: option({ type: list() }),
    labels: option({ type: pairs() }),
    rules: option({ type: json() }),
    dbHost: text(),
    dbUser: text(),
  };
  return withFields(fields, { plugins: [configFile({ paths: ['app.conf'], parsers: { conf: parser } })] });
}

export const map = (...entries) => new Map(entries);
