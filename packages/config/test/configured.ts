import { join } from 'node:path';
import { flag, integer, option } from 'argloom';
import { configFile } from 'argloom/config';
import { yaml } from 'argloom/yaml';
import { parse as toml } from 'smol-toml';
import { text, withFields } from '../../core/test/harness';
import { inFolder } from './saved';

/**
 * A program with `configFile(options)`, in a new folder whose `home` is the home directory. An object among the files is
 * saved as JSON.
 */
export function configured(files, options, { cwd = '.', env = {}, fields = {} } = {}) {
  const saved = (content) =>
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content);
  const contents = Object.entries(files).map(([name, content]) => [name, saved(content)]);
  inFolder({ '.git': '', [join(cwd, '.keep')]: '', ...Object.fromEntries(contents) });
  const root = process.cwd();
  process.chdir(cwd);
  const variables = { HOME: join(root, 'home'), ...env };
  const plugin = configFile({ option: 'config', parsers: { yaml, toml }, ...options });
  const all = {
    config: text({ multiple: true }),
    a: text(),
    b: text(),
    c: text(),
    port: option({ type: integer() }),
    socket: text({ conflictsWith: ['port'] }),
    color: flag({ default: null }),
    ...fields,
  };
  return { ...withFields(all, { plugins: [plugin], host: { env: variables } }), root, variables };
}
