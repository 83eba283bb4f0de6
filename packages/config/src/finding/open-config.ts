// Reading the part of a config file that is the program's.

import { basename } from 'node:path';
import { andThen, bare, type Eventually, type Part, quote, sayOfConfig, sayOfFile } from '@argloom/base';
import type { PluginContext } from 'argloom';
import { configSource, FileError, reportingEventually } from '../files/file-error';
import { ODD_SPACE, oddSpaceTip } from '../files/odd-spaces';
import { noteFile } from '../files/once';
import { foundName, type Member, type Table, type Tree } from '../files/tree';
import { type Reading, treeOf } from '../formats/parsers';
import type { Entry } from './places';

/** A config file that has been read. One that was refused has an empty table. */
export interface Opened {
  readonly file: string;
  /** The keys that lead to the table; empty for the whole file. */
  readonly section: readonly string[];
  readonly table: Table;
}

/** What to read of a file. */
export interface Wanted {
  readonly file: string;
  /** The first of these that the file has is read. An empty one is the whole file. */
  readonly sections: readonly (readonly string[])[];
  /** Whether a file that has none of them counts as missing, rather than as a mistake. */
  readonly isOptional?: boolean;
  /** The variable, or the line of another file, that named it. */
  readonly origin?: Part | undefined;
}

const EMPTY: Table = { kind: 'table', members: [] };

const nameOf = (section: readonly string[]) => quote(section.join('.'));

/** A key that differs only by an odd space is refused, or the file would count as missing without a word. */
function memberOf(tree: Tree, key: string): Member | undefined {
  const members = tree.kind === 'table' ? tree.members : [];
  const exact = members.find((member) => member.key === key);
  const odd = new RegExp(ODD_SPACE, 'g');
  const alike = exact ? undefined : members.find((member) => member.key.replace(odd, '') === key);
  if (alike)
    throw new FileError(sayOfConfig('sectionMisspelt', { key: quote(key) }), {
      line: alike.line,
      tip: oddSpaceTip(alike.key),
    });
  return exact;
}

function tableAt(tree: Tree, section: readonly string[]): Table | undefined {
  let found: { readonly value: Tree; readonly line?: number | undefined } | undefined = { value: tree };
  for (const key of section) found &&= memberOf(found.value, key);
  if (!found) return undefined;
  const { value, line } = found;
  if (value.kind === 'table') return value;
  // This is an empty file, or a section of YAML whose lines are all commented out.
  if (value.kind === 'null') return EMPTY;
  const wrong = { section: section.length ? nameOf(section) : '', found: foundName(value) };
  throw new FileError(sayOfConfig('sectionNotTable', wrong), { line });
}

/** The sections by which a file that the option names is read: those of the entries for a file of the same name. */
export function sectionsFor(file: string, entries: readonly Entry[]): Wanted['sections'] {
  const sections = entries.filter((entry) => basename(entry.file) === basename(file)).map(({ section }) => section);
  // Every file has the whole, so that is tried last.
  return sections.length ? sections.sort((a, b) => Number(!a.length) - Number(!b.length)) : [[]];
}

/** Reads a file, and reports what is wrong with it. `undefined` if it counts as missing. */
export function openConfig(wanted: Wanted, reading: Reading, context: PluginContext): Eventually<Opened | undefined> {
  const { file, sections, isOptional, origin } = wanted;
  const firstOf = ([section, ...others]: Wanted['sections']): Eventually<Opened | 'missing'> => {
    if (section) {
      return andThen(treeOf(file, section, reading, context), (tree) => {
        if (!tree) {
          noteFile(context, file, sayOfFile('fileStateGivesNothing'));
          return isOptional ? 'missing' : { file, section: [], table: EMPTY };
        }
        const table = tableAt(tree, section);
        if (table)
          noteFile(
            context,
            file,
            section.length
              ? sayOfFile('fileStateSectionRead', { section: nameOf(section) })
              : sayOfFile('fileStateRead'),
          );
        return table ? { file, section, table } : firstOf(others);
      });
    }
    const lack = sayOfConfig('noSection', { sections: [...new Set(sections.map(nameOf))] });
    noteFile(context, file, lack);
    if (isOptional) return 'missing';
    throw new FileError(lack, { tip: sayOfConfig('noSectionTip', { file: bare(basename(file)) }) });
  };
  return andThen(
    reportingEventually(context, configSource(file), () => firstOf(sections), origin),
    (opened) => (opened === 'missing' ? undefined : (opened ?? { file, section: [], table: EMPTY })),
  );
}
