import { command, define, path, positional } from 'argloom';
import { counted, print } from '../print';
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

/** Tells once, with all its commands, a change that holds under several. */
function merged(changes: ReadonlySet<string>): string[] {
  const commands = new Map<string, string[]>();
  for (const change of changes) {
    const [, text = change, name] = /^(.*) \(under ('.*')\)$/s.exec(change) ?? [];
    commands.set(text, [...(commands.get(text) ?? []), ...(name ? [name] : [])]);
  }
  return [...commands].map(([text, names]) => (names.length ? `${text} (under ${names.join(', ')})` : text));
}

function diff(): void {
  const changes = compare(readSchema(files.old), readSchema(files.new));
  const breaking = merged(changes.breaking);
  print([
    ...breaking.map((text) => `breaking: ${text}`),
    ...[...changes.notes].map((text) => `note: ${text}`),
    breaking.length
      ? `${counted(breaking.length, 'change')} would break existing command lines.`
      : 'Existing command lines keep working.',
  ]);
  if (breaking.length) process.exitCode = 1;
}

command({ name: 'diff', help: 'Name the changes between two schemas that break existing command lines', run: diff });
