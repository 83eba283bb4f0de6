// A config file for a program's users to start from. Its sections are not commented out, since a line that is
// uncommented without its section would land in the one above.

import { groupBy, isUnder } from '@argloom/base';
import { fold } from '@argloom/config/keys/key-names';
import { keysOf } from '@argloom/config/keys/keys';
import {
  choose,
  isKnown,
  type Meaning,
  opensSection,
  preferExact,
  type Section,
  topOf,
} from '@argloom/config/keys/meaning';
import type { ArgumentInfo } from 'argloom';
import type { Snapshot } from '../load/snapshot';
import { depthOf, wordsOf } from '../schema/commands';
import { defaultsIn } from './sample-defaults';
import { type Chapter, chaptersOf, comment, linesIn, preface, type Setting, titleOf } from './sample-outline';
import { type FormatName, targetOf } from './sample-target';
import { inline, quoted } from './sample-values';

interface Format {
  readonly mark: string;
  readonly sign: string;
  /** What follows a value. The reader of JSON allows a comma after the last, so any lines can be uncommented. */
  readonly end: string;
  key(text: string): string;
  /** The table at the end of a path of keys, which are already spelled. */
  table(path: readonly string[], lines: readonly string[]): string[];
}

const indented = (lines: readonly string[]) => lines.map((line) => line && `  ${line}`);

const bareIfPlain = (text: string) => (/^(?!(true|false|null)$)[a-z][\w-]*$/i.test(text) ? text : quoted(text));

const FORMATS: Record<FormatName, Format> = {
  yaml: {
    mark: '#',
    sign: ': ',
    end: '',
    key: bareIfPlain,
    table: (path, lines) => [`${path.at(-1)}:`, ...indented(lines)],
  },
  toml: {
    mark: '#',
    sign: ' = ',
    end: '',
    key: bareIfPlain,
    table: (path, lines) => [`[${path.join('.')}]`, ...lines],
  },
  json: {
    mark: '//',
    sign: ': ',
    end: ',',
    key: quoted,
    table: (path, lines) => [`${path.at(-1)}: {`, ...indented(lines), '},'],
  },
};

/** Where a command's keys are written. */
interface Spot {
  readonly path: readonly string[];
  readonly sections: readonly Section[];
  /** What its keys start with, if it has no table of its own. */
  readonly head: string;
}

export function sampleConfig(snapshot: Snapshot, name: FormatName): string {
  const { schema } = snapshot;
  const { file, section, flat = false, expand, relativePaths } = targetOf(schema, name);
  const { mark, sign, end, key: spell, table } = FORMATS[name];
  const keys = keysOf(schema);
  const namesakes = groupBy(keys.names, ({ text }) => [fold(text)]);
  const fileOptions = schema.plugins?.map((one) => one.name === 'configFile' && one.settings?.option);
  const defaultOf = defaultsIn(schema);
  const chapters = chaptersOf(snapshot);

  function meaningOf(sections: readonly Section[], key: string): Meaning {
    const meaning = keys.meaningOf(sections, key);
    const divided = isKnown(meaning) ? undefined : keys.divide(sections, key);
    return divided ? meaningOf(divided.inner, divided.rest) : meaning;
  }

  /** Whether the key alone would be a near miss, under a command that has another argument for it. */
  function isContested(argument: ArgumentInfo, command: string): boolean {
    const others = (text: string) => (namesakes.get(fold(text)) ?? []).filter((one) => one.argument !== argument);
    const words = wordsOf(command);
    return (
      others(argument.id).some((one) => one.argument.command !== command && isUnder(one.argument.command, command)) ||
      words.some((_, at) => others(words.slice(at).join('') + argument.id).length)
    );
  }

  function settingOf(argument: ArgumentInfo, command: string, { sections, head }: Spot): Setting | undefined {
    const key = head + argument.id;
    const meaning = meaningOf(sections, key);
    const [given, other] = preferExact(choose(meaning, command), meaning.key);
    if (other || given?.argument.key !== argument.key || fileOptions?.includes(argument.key)) return undefined;
    const data = defaultOf(argument);
    const written = inline(data, sign);
    const isReadOtherwise =
      (expand && written.includes('${')) ||
      (relativePaths === 'file' && (argument.type.item ?? argument.type).name === 'path') ||
      (name === 'toml' && written.replace(/"(\\.|[^"\\])*"/g, '').includes('null')) ||
      (written[0] === '{' && schema.commands.some((one) => opensSection(meaning, one.name)));
    const hasValue = data !== undefined && !isReadOtherwise && !isContested(given.argument, command);
    return { start: spell(key) + sign, value: hasValue ? written + end : undefined };
  }

  /** A command's lines. In TOML, a table's own keys have to come before all the tables in it. */
  function linesAt(chapter: Chapter, spot: Spot): { own: string[]; tables: string[] } {
    const own = linesIn(chapter, mark, (argument) => settingOf(argument, chapter.name, spot));
    const tables: string[] = [];
    for (const child of chapters) {
      if (!isUnder(child.name, chapter.name) || depthOf(child.name) !== depthOf(chapter.name) + 1) continue;
      const key = spot.head + wordsOf(child.name).at(-1);
      const { named, inner } = meaningOf(spot.sections, key);
      const path = [...spot.path, spell(key)];
      // Where the command's name is also an argument's key, a table of that name would take the argument's place.
      const below = linesAt(child, named.length ? { ...spot, head: `${key}.` } : { path, sections: inner, head: '' });
      const title = ['', ...comment(titleOf(child), mark)];
      if (named.length) {
        if (below.own.length) own.push(...title, ...below.own);
        tables.push(...below.tables);
      } else if (below.own.length + below.tables.length)
        tables.push(...title, ...table(path, [...below.own, ...below.tables].slice(1)));
    }
    return { own, tables };
  }

  const path = section.map(spell);
  const { own, tables } = linesAt(chapters[0] as Chapter, { path, sections: topOf(flat), head: '' });
  const body = path.reduceRight((lines, _, at) => table(path.slice(0, at + 1), lines), [...own, ...tables].slice(1));
  const whole = name === 'json' ? ['{', ...indented(body), '}'] : ['', ...body];
  return [...preface(`The settings of ${schema.name}, for ${file}.`, mark), ...whole, ''].join('\n');
}
