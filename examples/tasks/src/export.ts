// Imported only when `tasks export` is chosen.
import { define, flag } from 'argloom';
import { load } from './store.js';

const format = define(
  {
    json: flag({ exactlyOneOf: 'format', help: 'As a JSON array' }),
    csv: flag({ exactlyOneOf: 'format', help: 'As comma-separated values' }),
  },
  { command: 'export' },
);

export function run(): void {
  const tasks = load();
  const rows = tasks.map(({ text, done, due = '' }) => `"${text.replaceAll('"', '""')}",${done},${due}`);
  console.log(format.json ? JSON.stringify(tasks) : ['text,done,due', ...rows].join('\n'));
}
