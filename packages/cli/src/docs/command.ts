import { isUnder } from '@argloom/base';
import { choice, command, define, option } from 'argloom';
import { entryFields, loadEntry } from '../load/entry';
import { type Snapshot, scopedSchema } from '../load/snapshot';
import { asJson, printError, write } from '../output/print';
import { configSchema } from './config-schema';
import { man } from './man';
import { manualOf } from './manual';
import { markdown } from './markdown';
import { mermaid } from './mermaid';
import { sampleConfig } from './sample-config';
import { sampleEnv } from './sample-env';

/** Puts a global argument that only one command has into that command's box. */
function boxed(snapshot: Snapshot): Snapshot {
  const moved = scopedSchema(snapshot).arguments.map((argument) => {
    const [first, ...others] = argument.onlyUnder ?? [];
    return first && others.every((other) => isUnder(other, first)) ? { ...argument, command: first } : argument;
  });
  return { ...snapshot, schema: { ...snapshot.schema, arguments: moved } };
}

const FORMATS = {
  man: (snapshot: Snapshot) => man(manualOf(snapshot)),
  markdown: (snapshot: Snapshot) => markdown(manualOf(snapshot)),
  json: ({ schema }: Snapshot) => asJson(schema),
  'config-schema': ({ schema }: Snapshot) => asJson(configSchema(schema)),
  mermaid: (snapshot: Snapshot) => mermaid(boxed(snapshot)),
  'sample-env': sampleEnv,
  'sample-yaml': (snapshot: Snapshot) => sampleConfig(snapshot, 'yaml'),
  'sample-toml': (snapshot: Snapshot) => sampleConfig(snapshot, 'toml'),
  'sample-json': (snapshot: Snapshot) => sampleConfig(snapshot, 'json'),
};

const options = define(
  {
    ...entryFields,
    format: option({
      type: choice([
        'man',
        'markdown',
        'json',
        'mermaid',
        'config-schema',
        'sample-env',
        'sample-yaml',
        'sample-toml',
        'sample-json',
      ]),
      default: 'markdown',
      help: "json is the schema, for 'argloom diff'; mermaid draws the relations; config-schema describes the config file, for editors; a sample is a file for users to start from",
    }),
  },
  { command: 'docs' },
);

function docs(): void {
  const snapshot = loadEntry(options, printError);
  if (snapshot) write(FORMATS[options.format](snapshot));
}

command({ name: 'docs', help: 'Print a manual of the whole program, lazy commands included', run: docs });
