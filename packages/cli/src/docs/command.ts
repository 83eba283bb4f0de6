import { choice, command, define, introspect, option, printable } from 'argloom';
import { entryFields, loadEntry } from '../load/entry';
import type { Snapshot } from '../load/snapshot';
import { printError } from '../output/print';
import { man } from './man';
import { manualOf } from './manual';
import { markdown } from './markdown';
import { mermaid } from './mermaid';

const FORMATS = {
  man: (snapshot: Snapshot) => man(manualOf(snapshot)),
  markdown: (snapshot: Snapshot) => markdown(manualOf(snapshot)),
  // `printable` escapes what is unsafe on a terminal as `\uXXXX`, so the output is still valid JSON.
  json: ({ schema }: Snapshot) => `${JSON.stringify(schema, undefined, 2).split('\n').map(printable).join('\n')}\n`,
  mermaid,
};

const options = define(
  {
    ...entryFields,
    format: option({
      type: choice(['man', 'markdown', 'json', 'mermaid']),
      default: 'markdown',
      help: "json is the schema, for 'argloom diff'; mermaid draws the relations",
    }),
  },
  { command: 'docs' },
);

function docs(): void {
  const snapshot = loadEntry(options, printError);
  if (snapshot) introspect().host.out(FORMATS[options.format](snapshot));
}

command({ name: 'docs', help: 'Print a manual of the whole program, lazy commands included', run: docs });
