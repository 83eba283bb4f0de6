import { extname } from 'node:path';
import { introspect, type Plugin, type Ref, SchemaError, type SchemaInfo } from 'argloom';
import { filesToRead } from './config-paths';
import { FileError, reporting } from './file-error';
import { parseForeign } from './foreign';
import type { Parser } from './format';
import { parseJson } from './json';
import { keysOf } from './keys';
import { matchKeys } from './match';
import { blameOddSpace } from './odd-spaces';
import { asPath, refuseOptions, tagOf } from './options';
import { readText } from './read-text';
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
  /** Lets a key at the top level, or in the section of a command above, give the chosen command's own flag or option. */
  flat?: boolean | undefined;
  /** What a key that names nothing gets: `'error'` by default. */
  unknownKeys?: 'error' | 'warn' | 'allow' | undefined;
  /** Lets the key `extends` name a file, or a list of them, whose values lie beneath the file's own. */
  extends?: boolean | undefined;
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

function parsersByExtension(parsers: ConfigFileOptions['parsers'] = {}): Map<string, Parser> {
  const isTable = ['Object', 'Module'].includes(tagOf(parsers));
  if (!isTable || Object.values(parsers).some((parser) => parser && typeof parser !== 'function'))
    refuseOptions("configFile()'s parsers must be an object of functions, such as { '.yaml': yaml }");
  return new Map(Object.entries(parsers).map(([name, parser]) => [name.toLowerCase().replace(/^\.?/, '.'), parser]));
}

const USAGE = "configFile() takes an object with any of 'option', 'paths' (an array), 'parsers' and 'relativePaths'";

/** Reads values from a config file, beneath the command line and the environment. */
export function configFile(options: ConfigFileOptions = {}): Plugin {
  if (!options || typeof options !== 'object' || Array.isArray(options) || asPath(options)) refuseOptions(USAGE);
  const { option: ref, paths: listed = [], parsers, relativePaths = 'cwd', ...others } = options;
  const { flat = false, unknownKeys = 'error', extends: mayExtend = false, ...unknown } = others;
  if (Object.keys(unknown).length || !Array.isArray(listed)) refuseOptions(USAGE);
  if (ref !== undefined && typeof ref !== 'string' && tagOf(ref) !== 'Object')
    refuseOptions("configFile()'s option must be the id of one option, or a ref() to it");
  if (relativePaths !== 'cwd' && relativePaths !== 'file')
    refuseOptions("configFile()'s relativePaths must be 'cwd' or 'file'");
  if (typeof flat !== 'boolean') refuseOptions("configFile()'s flat must be true or false");
  if (typeof mayExtend !== 'boolean') refuseOptions("configFile()'s extends must be true or false");
  if (!['error', 'warn', 'allow'].includes(unknownKeys))
    refuseOptions("configFile()'s unknownKeys must be 'error', 'warn' or 'allow'");
  const settings = Object.entries({ flat: options.flat, extends: options.extends, unknownKeys: options.unknownKeys });
  const given = settings.filter(([, value]) => value !== undefined);
  const paths = listed.map((path) => asPath(path) ?? refuseOptions("each of configFile()'s paths must be a string"));
  const anchorsPaths = relativePaths === 'file';
  const byExtension = parsersByExtension(parsers);
  return {
    name: 'configFile',
    ...(given.length > 0 && { settings: Object.fromEntries(given) }),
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
        return table
          ? matchKeys(table, {
              file,
              keys: keysOf(inside.schema()),
              context,
              option,
              anchorsPaths,
              flat,
              unknownKeys,
              above: '',
            })
          : [];
      });
      // Of several files, the later one's value replaces the earlier one's.
      return [...new Map(found).values()].flat();
    },
  };
}
