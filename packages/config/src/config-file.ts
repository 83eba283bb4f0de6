import { extname } from 'node:path';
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
import { parseForeign } from './foreign';
import type { Parser } from './format';
import { parseJson } from './json';
import { keysOf } from './keys';
import { matchKeys } from './match';
import { blameOddSpace } from './odd-spaces';
import { fromHome, isMissing, kindAt, optionalFromHome, readText } from './read-text';
import { isBareName } from './supply';
import type { Table } from './tree';

/** Where `configFile` looks, and what it can read. */
export interface ConfigFileOptions {
  /** An option of the program's that names the file. A file named that way must exist. */
  option?: Ref | undefined;
  /** Otherwise the first of these that exists is read, if any does. `~/` is the home directory. */
  paths?: readonly string[] | undefined;
  /** Parsers by extension, such as `{ '.yaml': yaml }` with `argloom/yaml`. Every other file is JSON with comments. */
  parsers?: Readonly<Record<string, (text: string) => unknown>> | undefined;
  /** Where the file's relative values for `path()` start: the working directory by default, or the file's own. */
  relativePaths?: 'cwd' | 'file' | undefined;
}

function parseTable(text: string, file: string, parsers: ReadonlyMap<string, Parser>, schema: SchemaInfo): Table {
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

function readTable(file: string, parsers: ReadonlyMap<string, Parser>, schema: SchemaInfo): Table {
  const text = readText(file);
  try {
    return parseTable(text, file, parsers, schema);
  } catch (error) {
    throw error instanceof FileError ? blameOddSpace(error, text) : error;
  }
}

/** The files, each with the variable that named it, if one did. */
function filesToRead(
  context: PluginContext,
  option: ArgumentInfo | undefined,
  paths: readonly string[],
): [file: string, origin?: string][] {
  const named = option ? context.given(option.key) : [];
  if (named.length) {
    return (option?.multiple ? named : named.slice(-1)).flatMap(({ text, source }): [string, string?][] => {
      const file = option?.type.home ? fromHome(text, context) : text;
      // `path()` itself reports a missing home directory, and with `kind` whatever is not a file.
      if (file === undefined || (option?.type.kind && kindAt(file) !== 'file')) return [];
      return [source.kind === 'env' ? [file, source.variable] : [file]];
    });
  }
  if (option && context.isTurnedOff?.(option.key)) return [];
  const candidates = option?.default && !isBareName(option, option.default) ? [option.default, ...paths] : paths;
  for (const candidate of candidates) {
    const file = optionalFromHome(candidate, context);
    if (file !== undefined && !isMissing(file)) return [[file]];
  }
  return [];
}

/** Reads values from a config file, beneath the command line and the environment. */
export function configFile({
  option: ref,
  paths = [],
  parsers = {},
  relativePaths = 'cwd',
  ...unknown
}: ConfigFileOptions = {}): Plugin {
  if (Object.keys(unknown).length || !Array.isArray(paths)) {
    throw new SchemaError([
      "configFile() takes an object with any of 'option', 'paths' (an array), 'parsers' and 'relativePaths'",
    ]);
  }
  if (relativePaths !== 'cwd' && relativePaths !== 'file')
    throw new SchemaError(["configFile()'s relativePaths must be 'cwd' or 'file'"]);
  const anchorsPaths = relativePaths === 'file';
  const byExtension = new Map(
    Object.entries(parsers).map(([name, parser]) => [name.toLowerCase().replace(/^\.?/, '.'), parser]),
  );
  return {
    name: 'configFile',
    values(context) {
      const inside = introspect(context);
      const option = ref === undefined ? undefined : inside.argument(ref);
      if (option?.computedDefault) {
        throw new SchemaError([
          `configFile(): '${option.label}' has 'defaultFrom', which is called only after the file is read: put the path in 'paths' instead\n    ${inside.declaredAt(option.key)}`,
        ]);
      }
      const found = filesToRead(context, option, paths).flatMap(([file, origin]) => {
        const table = reporting(context, file, () => readTable(file, byExtension, inside.schema()), origin);
        return table ? matchKeys(table, { file, keys: keysOf(inside.schema()), context, option, anchorsPaths }) : [];
      });
      // Of several files, the later one's value replaces the earlier one's.
      return [...new Map(found).values()].flat();
    },
  };
}
