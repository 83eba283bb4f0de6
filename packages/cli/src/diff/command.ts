import { command, define, path, positional } from 'argloom';
import { counted, print } from '../output/print';
import { compare } from './compare';
import { readSchema } from './read-schema';

const schemaFile = (help: string) => positional({ type: path({ kind: 'file' }), required: true, help });

const files = define(
  {
    old: schemaFile("The released program's schema, from 'argloom docs --format json'"),
    new: schemaFile("The changed program's schema"),
  },
  { command: 'diff' },
);

function diff(): void {
  const { breaking, notes } = compare(readSchema(files.old), readSchema(files.new));
  print([
    ...breaking.map((text) => `breaking: ${text}`),
    ...[...notes].map((text) => `note: ${text}`),
    breaking.length
      ? `${counted(breaking.length, 'change')} would break existing command lines.`
      : 'Existing command lines keep working.',
  ]);
  if (breaking.length) process.exitCode = 1;
}

command({ name: 'diff', help: 'Name the changes between two schemas that break existing command lines', run: diff });
