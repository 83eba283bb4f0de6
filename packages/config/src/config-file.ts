import { homedir } from 'node:os';
import { extname, join } from 'node:path';
import {
  type ArgumentInfo,
  introspect,
  type Plugin,
  type PluginContext,
  type Ref,
  SchemaError,
  type SchemaInfo,
} from 'argloom';
import { FileError, reporting } from './file-error';
import { type Parser, parseForeign } from './foreign';
import { parseJson } from './json';
import { keysOf } from './keys';
import { matchKeys } from './match';
import { isMissing, readText } from './read-text';
import type { Table } from './tree';

/** Where `configFile` looks, and what it can read. */
export interface ConfigFileOptions {
  /** An option of the program's that names the file. A file named that way must exist. */
  option?: Ref | undefined;
  /** Otherwise the first of these that exists is read, if any does. `~/` is the home directory. */
  paths?: readonly string[] | undefined;
  /** Parsers by extension, such as `{ '.yaml': parse }`. Every other file is JSON with comments. */
  parsers?: Readonly<Record<string, (text: string) => unknown>> | undefined;
}

function readTable(file: string, parsers: ReadonlyMap<string, Parser>, schema: SchemaInfo): Table {
  const text = readText(file);
  const extension = extname(file).toLowerCase();
  const parser = parsers.get(extension);
  const tip = /^\.(ya?ml|toml|ini)$/.test(extension)
    ? `this program reads ${['.json', ...parsers.keys()].join(', ')} files`
    : undefined;
  const tree = parser
    ? parseForeign(
        text,
        parser,
        schema.arguments.some(({ secret }) => secret),
      )
    : parseJson(text, tip);
  if (tree.kind === 'null') return { kind: 'table', members: [] };
  if (tree.kind === 'table') return tree;
  throw new FileError(`expected keys and values, not ${tree.kind === 'array' ? 'an array' : 'a single value'}`);
}

/** The files, each with the variable that named it, if one did. */
function filesToRead(
  context: PluginContext,
  option: ArgumentInfo | undefined,
  paths: readonly string[],
): [file: string, origin?: string][] {
  const named = option ? context.given(option.key) : [];
  if (named.length) {
    // `path({ kind: 'file' })` reports a missing file itself.
    const wanted = (option?.multiple ? named : named.slice(-1)).filter(
      ({ text }) => !(option?.type.kind && isMissing(text)),
    );
    return wanted.map(({ text, source }) => (source.kind === 'env' ? [text, source.variable] : [text]));
  }
  const candidates = option?.default ? [option.default, ...paths] : paths;
  const found = candidates
    .map((file) => (file.startsWith('~/') ? join(homedir(), file.slice(2)) : file))
    .find((file) => !isMissing(file));
  return found === undefined ? [] : [[found]];
}

/** Reads values from a config file, beneath the command line and the environment. */
export function configFile({ option: ref, paths = [], parsers = {}, ...unknown }: ConfigFileOptions = {}): Plugin {
  if (Object.keys(unknown).length || !Array.isArray(paths)) {
    throw new SchemaError(["configFile() takes an object with any of 'option', 'paths' (an array) and 'parsers'"]);
  }
  const byExtension = new Map(
    Object.entries(parsers).map(([name, parser]) => [name.toLowerCase().replace(/^\.?/, '.'), parser]),
  );
  return {
    name: 'configFile',
    values(context) {
      const inside = introspect(context);
      const option = ref === undefined ? undefined : inside.argument(ref);
      const found = filesToRead(context, option, paths).flatMap(([file, origin]) => {
        const table = reporting(context, file, () => readTable(file, byExtension, inside.schema()), origin);
        return table ? matchKeys(table, { file, keys: keysOf(inside.schema()), context, option }) : [];
      });
      // Of several files, the later one's value replaces the earlier one's.
      return [...new Map(found).values()].flat();
    },
  };
}
