import { sayShared } from './english/shared';
import { bare, type Part } from './text/message';

/** The `file` in the source of a prompt's answer, whose `key` is empty. */
export const PROMPT_FILE = 'prompt';

/** Such as `PORT in .env:3`: the variable or key that gave a value, and the file that held it. Each may be absent. */
export function placeIn(source: {
  readonly name?: Part | undefined;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly key?: string | undefined;
}): Part {
  const { name = '', file, line } = source;
  if (!file) return name;
  if (file === PROMPT_FILE && source.key === '') return sayShared('placePrompt');
  const place = line ? sayShared('lineOfFile', { file: bare(file), line }) : bare(file);
  return name ? sayShared('nameInFile', { name, file: place }) : place;
}
