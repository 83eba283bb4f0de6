import { choice, option } from 'argloom';
import { printableLines, write } from './print';

/** The option of each command whose findings a script may read. */
export const formatField = {
  format: option({ type: choice(['text', 'json']), default: 'text', help: 'json has stable codes, for scripts' }),
};

/** What is unsafe on a terminal is escaped as `\uXXXX`, so the text is still valid JSON. */
export const asJson = (data: object): string => printableLines(JSON.stringify(data, undefined, 2).split('\n'));

export function printJson(data: object): void {
  write(asJson(data));
}
