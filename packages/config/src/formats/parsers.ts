// Choosing a file's format, and turning the file into a tree.

import { type Eventually, isPromise, type Message, remember, sayOfJson } from '@argloom/base';
import { introspect, type PluginContext } from 'argloom';
import { FileError } from '../files/file-error';
import { blameOddSpace } from '../files/odd-spaces';
import { identityIn, type Outcome, once, tableIn } from '../files/once';
import { refuseOptions, tagOf } from '../files/options';
import { readText } from '../files/read-text';
import type { Tree } from '../files/tree';
import { rowFor } from './endings';
import { parseForeign } from './foreign';
import { type Parser, readerOf } from './format';
import { importConfig, isJsModule } from './js-module';
import { parseJson } from './json';
import { type Read, readWith } from './own-reader';

/** Each parser with the end of the names that it takes, which is empty for those without an extension. */
export type Parsers = readonly (readonly [ending: string, parser: Parser])[];

/** How files are read: by their endings, or all by the program's own function. */
export type Reading = Parsers | Read;

export function parsersByEnding(parsers: Readonly<Record<string, Parser>> = {}): Parsers {
  const isTable = ['Object', 'Module'].includes(tagOf(parsers));
  if (!isTable || Object.values(parsers).some((parser) => parser && typeof parser !== 'function'))
    refuseOptions("configFile()'s parsers must be an object of functions, such as { '.yaml': yaml }");
  const endingOf = (key: string) => (key ? key.toLowerCase().replace(/^\.?/, '.') : '');
  const byEnding = new Map(Object.entries(parsers).map(([key, parser]) => [endingOf(key), parser]));
  return [...byEnding].filter(([, parser]) => parser);
}

/** Each ending for tools, with its format where that is one of argloom's. */
export const describeParsers = (parsers: Parsers): string[] =>
  parsers.map(([ending, one]) => ending + (isJsModule(one) ? ' js' : readerOf(one) ? ` ${one.name}` : '')).sort();

function formatsTip(file: string, parsers: Parsers): Message | undefined {
  const endings = new Set(['.json', ...parsers.map(([ending]) => ending).filter(Boolean)]);
  return /\.(ya?ml|toml|ini|[cm]?[jt]s)$/i.test(file)
    ? sayOfJson('formatsReadTip', { endings: [...endings] })
    : undefined;
}

/** A module that is loaded after the file was parsed may declare a secret too. */
const mayHaveSecrets = (context: PluginContext): boolean =>
  introspect(context)
    .schema()
    .arguments.some(({ secret, loads }) => secret || loads);

function blamingOddSpaces(text: string, parse: () => Eventually<Tree>): Eventually<Tree> {
  const blame = (error: unknown): never => {
    throw error instanceof FileError ? blameOddSpace(error, text) : error;
  };
  try {
    const tree = parse();
    return isPromise(tree) ? tree.then(undefined, blame) : tree;
  } catch (error) {
    return blame(error);
  }
}

/** A file's content, unless the program's `read` finds none. Of a JSON file, only `section` is held to more than JSON's own rules. */
export function treeOf(
  file: string,
  section: readonly string[],
  reading: Reading,
  context: PluginContext,
): Eventually<Tree | undefined> {
  const parser = typeof reading === 'function' ? reading : rowFor(file, reading)?.[1];
  const parseOnce = (parse: () => Eventually<Tree | undefined>) => {
    const byFormat = tableIn<Parser | string, Map<string, Outcome<Eventually<Tree | undefined>>>>(context, 'trees');
    const trees = remember(byFormat, parser ?? JSON.stringify(section), () => new Map());
    return once(trees, identityIn(context, file), parse);
  };
  if (typeof reading === 'function') return parseOnce(() => readWith(reading, file, mayHaveSecrets(context)));
  if (parser && isJsModule(parser))
    return parseOnce(() => importConfig(file, parser, context, mayHaveSecrets(context)));
  const text = readText(file, context);
  const parse = () =>
    parser
      ? parseForeign(text, parser, mayHaveSecrets(context))
      : parseJson(text, { section, tip: formatsTip(file, reading) });
  return parseOnce(() => blamingOddSpaces(text, parse));
}
