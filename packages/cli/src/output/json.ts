import { choice, option } from 'argloom';
import { print } from './print';

/** The option of each command whose findings a script may read. */
export const formatField = {
  format: option({ type: choice(['text', 'json']), default: 'text', help: 'json has stable codes, for scripts' }),
};

/** `print` escapes what is unsafe on a terminal as `\uXXXX`, so the output is still valid JSON. */
export function printJson(data: object): void {
  print(JSON.stringify(data, undefined, 2).split('\n'));
}
