// Which of a program's config files a sample is for.

import { basename } from 'node:path';
import { rowFor } from '@argloom/config/formats/endings';
import { type SchemaInfo, UsageError } from 'argloom';

export type FormatName = 'yaml' | 'toml' | 'json';

interface Place {
  readonly file: string;
  readonly section: readonly string[];
}

/** What `configFile` tells of its options. */
interface Settings {
  readonly option?: string;
  readonly paths?: readonly Place[];
  /** Each is the end of a file's name, and then the format's name if it is one of argloom's. */
  readonly parsers?: readonly string[];
  readonly flat?: boolean;
  readonly expand?: boolean;
  readonly relativePaths?: string;
}

function formatOf(file: string, { parsers = [] }: Settings): string | undefined {
  const name = basename(file).toLowerCase();
  const parser = rowFor(
    file,
    parsers.map((one) => one.split(' ') as [ending: string, format?: string]),
  );
  // A parser of the program's own is known only by its ending, and one for JSON may not allow comments.
  return parser ? (parser[1] ?? /\.(yaml|toml)$/.exec(name.replace(/yml$/, 'yaml'))?.[1]) : 'json';
}

/** The first file of this format that is the program's alone, or else one that it shares, or else one that a user names. */
export function targetOf(schema: SchemaInfo, format: FormatName): Settings & Place {
  const all = (schema.plugins ?? []).flatMap(({ name, settings = {} }): Settings[] =>
    name === 'configFile' ? [settings] : [],
  );
  const whole = (file: string): Place => ({ file, section: [] });
  const places = all.flatMap((settings) => {
    const { option, paths = [], parsers = [] } = settings;
    const usual = schema.arguments.find(({ key, secret }) => key === option && !secret)?.default;
    const found = [
      ...paths,
      ...(usual && !paths.some(({ file }) => basename(file) === basename(usual)) ? [whole(usual)] : []),
    ];
    const named = option ? ['.json', ...parsers].map((one) => whole(`*${one.split(' ')[0]}`)) : [];
    return [...found.sort((a, b) => a.section.length - b.section.length), ...named].map((place) => ({
      ...settings,
      ...place,
    }));
  });
  const target = places.find((place) => formatOf(place.file, place) === format);
  if (target) return target;
  throw new UsageError(`the program reads no ${format.toUpperCase()} config file`, {
    tip: all.length ? "see the 'paths' and 'parsers' of its configFile()" : 'add configFile() to its plugins',
  });
}
