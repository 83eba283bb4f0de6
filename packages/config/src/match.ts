import { isUnder } from '@argloom/base';
import { type ArgumentInfo, type PluginContext, quote, type SuppliedValue, UsageError } from 'argloom';
import { placeIn } from './file-error';
import { type Keys, type Section, TOP } from './keys';
import { oddSpaceTip } from './odd-spaces';
import { anchorPaths } from './relative-paths';
import { doubtAbout, isBareName, supply } from './supply';
import type { Member, Table } from './tree';

const MOST_TIPS = 20;
const LONGEST_KEY = 1000;

/** The matching of one file's keys to arguments. */
interface Matching {
  readonly file: string;
  readonly keys: Keys;
  readonly context: PluginContext;
  /** The option that names config files, which no config file can set. */
  readonly option: ArgumentInfo | undefined;
  /** Whether paths start from the file's directory. */
  readonly anchorsPaths: boolean;
  /** Whether a key above a command's section also gives that command's own argument. */
  readonly flat: boolean;
  readonly unknownKeys: 'error' | 'warn' | 'allow';
  /** The keys that lead to the table, each followed by a dot, such as `tool.app.`; empty for a whole file. */
  readonly above: string;
  /** The keys so far, by their section's command and their argument. */
  readonly seen: Map<string, { readonly path: string; readonly line: number | undefined }>;
  /** By argument: its values, and the command of the section that gave them. */
  readonly found: Map<string, { readonly command: string; readonly values: SuppliedValue[] }>;
  unknown: number;
}

function take(
  matching: Matching,
  { line, value }: Member,
  path: string,
  argument: ArgumentInfo,
  { command }: Section,
): void {
  const { file, context, seen, found } = matching;
  const place = placeIn(file, line);
  const earlier = seen.get(`${command}\n${argument.key}`);
  seen.set(`${command}\n${argument.key}`, { path, line });
  if (earlier) {
    const first = `${quote(earlier.path)}${earlier.line ? ` on line ${earlier.line}` : ''}`;
    context.report({ code: 'bad-file', message: `${place}: the key ${quote(path)} is given twice, first as ${first}` });
    return;
  }
  if (argument === matching.option) {
    context.report({ code: 'bad-file', message: `${place}: the key ${quote(path)} cannot name another config file` });
    return;
  }
  // The section of the chosen command beats those around it.
  const isBeaten = (found.get(argument.key)?.command.length ?? -1) >= command.length;
  if (isBeaten || !isUnder(context.command, command) || !isUnder(context.command, argument.command)) return;
  if (value.kind === 'null') {
    // It is the third state of such a flag, so it replaces what an outer section or an earlier file gave.
    if (argument.threeStates) found.set(argument.key, { command, values: [] });
    return;
  }
  const subject = `${quote(argument.label)} (from key ${quote(path)} in ${place})`;
  try {
    const values = supply(value, argument).map((given) => ({
      argument: argument.key,
      ...(matching.anchorsPaths && (given.parts || !isBareName(argument, given.text))
        ? anchorPaths(given, argument.type, file)
        : given),
      file,
      key: path,
      line,
    }));
    found.set(argument.key, { command, values });
    const doubt = doubtAbout(value, argument.type);
    if (doubt) {
      const message = `the value for ${subject} ${doubt.cause}`;
      context.report({ code: 'bad-value', severity: 'warning', message, tip: doubt.tip, argument: argument.key });
    }
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const message = `invalid value for ${subject}: ${error.message}`;
    context.report({ code: 'bad-value', message, tip: error.tip, argument: argument.key });
  }
}

/** Reads `a.b` as the key `b` in the section `a`, or else reports it. */
function matchUnknown(matching: Matching, member: Member, sections: readonly Section[], above: string): void {
  const { keys, context } = matching;
  const { key, line } = member;
  const path = above + key;
  const dot = key.indexOf('.');
  const inner = dot > 0 ? keys.enter(sections, key.slice(0, dot)) : [];
  if (inner.length) {
    matchMember(matching, { ...member, key: key.slice(dot + 1) }, inner, above + key.slice(0, dot + 1));
  } else if (path !== '$schema' && !sections.some(keys.isUnknowable)) {
    // Without a space after it, YAML's colon makes the value, which may be a secret, part of the key.
    const shown = path.replace(/[:=].+/s, (rest) => `${rest[0]}...`);
    const message = `${placeIn(matching.file, line)}: unknown key ${quote(shown)}`;
    const tip = matching.unknown < MOST_TIPS ? (oddSpaceTip(key) ?? keys.tipFor(sections, key)) : undefined;
    // A key that resembles none of the program's may be there only to hold an anchor.
    if (member.isReused && !tip) return;
    matching.unknown++;
    context.report({ code: 'unknown-key', message, tip });
  }
}

function matchMember(matching: Matching, member: Member, sections: readonly Section[], above: string): void {
  const { keys, context } = matching;
  const { value, line } = member;
  // A huge key is cut short: it can match no id, and every attempt to match it would go through all of it.
  const key = member.key.slice(0, LONGEST_KEY);
  const path = above + key;
  const { named, inner } = keys.meaningOf(sections, key);
  const argument = named?.all.find(({ command }) => isUnder(context.command, command)) ?? named?.all[0];
  const isSection = value.kind === 'table' && inner.length > 0;
  if (isSection) for (const child of value.members) matchMember(matching, child, inner, `${path}.`);
  else if (named && argument) take(matching, member, path, argument, named.section);
  else if (inner.length) {
    // YAML reads a section whose lines are all commented out as null.
    const message = `${placeIn(matching.file, line)}: the key ${quote(path)} must hold a table of keys and values`;
    const tip = value.kind === 'scalar' ? oddSpaceTip(value.text) : undefined;
    if (value.kind !== 'null') context.report({ code: 'bad-value', message, tip });
  } else matchUnknown(matching, { ...member, key }, sections, above);
}

/** The values that a file gives, by argument. Reports the keys that name nothing. */
export function matchKeys(
  table: Table,
  given: Pick<Matching, 'file' | 'keys' | 'context' | 'option' | 'anchorsPaths' | 'flat' | 'unknownKeys' | 'above'>,
): [key: string, values: SuppliedValue[]][] {
  const matching: Matching = { ...given, seen: new Map(), found: new Map(), unknown: 0 };
  for (const member of table.members) matchMember(matching, member, TOP, '');
  return [...matching.found].map(([key, { values }]) => [key, values]);
}
