import { configFile } from 'argloom/config';
import { yaml } from 'argloom/yaml';
import { program } from '../../core/test/harness';
import { inFolder } from './saved';

/** A program with these commands, whose config file holds a text, or data as JSON. */
export function withFile(content, { commands = [], file = 'app.json', ...settings } = {}) {
  inFolder({ [file]: typeof content === 'string' ? content : JSON.stringify(content) });
  const app = program({ plugins: [configFile({ paths: [file], parsers: { yaml }, ...settings })] });
  for (const name of commands) app.command({ name, run() {} });
  return app;
}

export const QUIET = { ok: true, stderr: '' };
