import { echo, offer, placeIn, prose, quote, sayOfConfig, sayShared } from '@argloom/base';
import { type ArgumentInfo, type SuppliedValue, UsageError } from 'argloom';
import { configSource, reportIn } from '../files/file-error';
import { oddSpaceTip } from '../files/odd-spaces';
import type { Member, Table } from '../files/tree';
import { expandMember } from './expand-tree';
import { atKey, type Matching, type MatchOptions, type PlacedKey } from './matching';
import {
  type Candidate,
  choose,
  isKnown,
  type Meaning,
  needsTable,
  opensSection,
  preferExact,
  RANK,
  type Section,
  topOf,
} from './meaning';
import { anchorPaths } from './relative-paths';
import { isBareName, isBlank, supply } from './supply';
import { holdsOnlyAnchor, noteMissed, reportUnknown } from './unused-keys';

const LONGEST_KEY = 1000;

function valuesOf(matching: Matching, placed: PlacedKey, argument: ArgumentInfo): SuppliedValue[] | undefined {
  const { file, context } = matching;
  const { line, value, secrets } = placed;
  const key = matching.above + placed.path;
  try {
    return supply(value, argument).map((given) => {
      const isAnchored = matching.anchorsPaths && (given.parts || !isBareName(argument, given.text));
      const { text, parts, data } = isAnchored ? anchorPaths(given, argument.type, file) : given;
      return { argument: argument.key, text, parts, data, file, key, line, secrets };
    });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const { message: reason, tip } = error.reason();
    const place = placeIn({ name: sayShared('configKey', { key: echo(key) }), file, line });
    const subject = sayShared('from', { subject: quote(argument.label), place });
    const message = sayOfConfig('invalidConfigValue', { subject, reason: prose(reason) });
    context.report({ code: 'bad-value', message, tip, argument: argument.key, source: configSource(file, key, line) });
    return undefined;
  }
}

/** Reports a key that no file may have, whichever command is chosen. */
function isRefused(matching: Matching, placed: PlacedKey, { argument, section }: Candidate): boolean {
  const earlier = matching.seen.get(`${section.command}\n${argument.key}`);
  matching.seen.set(`${section.command}\n${argument.key}`, placed);
  if (!earlier && argument !== matching.option) return false;
  const found = atKey(matching, placed, (key) =>
    earlier
      ? sayOfConfig('keyTwiceAs', { key, first: echo(matching.above + earlier.path), line: earlier.line ?? 0 })
      : sayOfConfig('keyNamesConfig', { key }),
  );
  matching.context.report({ code: 'bad-file', ...found });
  return true;
}

function take(matching: Matching, written: PlacedKey, { argument, section: { command }, kind }: Candidate): void {
  const { context, found } = matching;
  matching.named.add(argument);
  if (kind === 'former') {
    const former = atKey(matching, written, (key) => sayOfConfig('keyDeprecated', { key, name: quote(argument.id) }));
    context.report({ code: 'deprecated', severity: 'warning', ...former, argument: argument.key });
  }
  // The section of the chosen command beats those around it.
  if ((found.get(argument.key)?.command.length ?? -1) >= command.length) return;
  const { lookUp, file, above } = matching;
  const key = above + written.path;
  let placed = written;
  try {
    if (lookUp) placed = { ...written, ...expandMember({ ...written, key }, lookUp) };
  } catch (error) {
    found.set(argument.key, { command, values: [], refuse: () => reportIn(context, configSource(file, key), error) });
    return;
  }
  if (isBlank(placed.value, argument.type)) return;
  // `null` is the third state of such a flag, so it replaces what an outer section or an earlier file gave.
  if (placed.value.kind === 'null' && !argument.threeStates) return;
  const values = placed.value.kind === 'null' ? [] : valuesOf(matching, placed, argument);
  if (values) found.set(argument.key, { command, values });
}

/** What a key may give under the chosen command. Among names of the same words, only the exact spelling decides. */
function candidatesFor({ keys, context }: Matching, { key }: PlacedKey, meaning: Meaning): Candidate[] {
  const chosen = choose(meaning, context.command);
  const [first, second] = chosen;
  const all = first && !second ? keys.withLookalikes(first, context.command) : chosen;
  return preferExact(all, key);
}

function matchArgument(matching: Matching, placed: PlacedKey, meaning: Meaning, best: Candidate): void {
  const { context } = matching;
  const chosen = candidatesFor(matching, placed, meaning);
  const [given, other] = chosen;
  if (other) {
    const names = chosen.map(({ argument }) => offer(argument.id));
    const found = atKey(matching, placed, (key) => sayOfConfig('ambiguousKey', { key, names }));
    if (placed.value.kind !== 'null')
      context.report({ code: 'bad-file', ...found, tip: sayOfConfig('ambiguousKeyTip', { names }) });
    return;
  }
  if (isRefused(matching, placed, given ?? best)) return;
  if (given) take(matching, placed, given);
  const owner = given?.argument.command;
  if (owner === undefined) noteMissed(matching, { placed, cause: 'keyOfOtherCommands' });
  // The chosen command may shadow the argument, which the file's author cannot see.
  else if (owner !== context.command)
    noteMissed(matching, { placed, cause: owner ? 'keyOfOuterCommand' : 'keyIsGlobal', owner });
}

function matchMember(
  matching: Matching,
  member: Member & Pick<PlacedKey, 'head'>,
  sections: readonly Section[],
  above: string,
): void {
  const { keys, context } = matching;
  const { value } = member;
  // A huge key is cut short: it can match no id, and every attempt to match it would go through all of it.
  const key = member.key.slice(0, LONGEST_KEY);
  const placed = { ...member, key, sections, path: above + key };
  const meaning = keys.meaningOf(sections, key);
  const { named, inner } = meaning;
  const [best] = named;
  if (!isKnown(meaning)) {
    const divided = keys.divide(sections, key);
    if (!divided) reportUnknown(matching, placed);
    else {
      const head = key.slice(0, key.length - divided.rest.length);
      matchMember(
        matching,
        { ...member, key: divided.rest, head: (member.head ?? '') + head },
        divided.inner,
        above + head,
      );
    }
  } else if (holdsOnlyAnchor(matching, placed, meaning)) {
    if (value.kind !== 'table') noteMissed(matching, { placed, cause: 'keyHoldsAnchor' });
  } else if (value.kind === 'table' && opensSection(meaning, context.command)) {
    for (const child of value.members) matchMember(matching, child, inner, `${placed.path}.`);
  } else if (value.kind === 'null' && inner.length && (!best || best.rank > RANK.flat)) {
    // YAML reads a section whose lines are all commented out as null.
  } else if (best) matchArgument(matching, placed, meaning, best);
  else if (needsTable(meaning, matching.unknownKeys === 'error') && !keys.isUnknowable(sections, context.command)) {
    const found = value.kind === 'opaque' ? value.name : '';
    const lack = atKey(matching, placed, (key) => sayOfConfig('keyNeedsTable', { key, found }));
    context.report({ code: 'bad-value', ...lack, tip: value.kind === 'scalar' ? oddSpaceTip(value.text) : undefined });
  } else reportUnknown(matching, placed);
}

/** Finds the values that a file gives. Reports the keys that name nothing. */
export function matchKeys(table: Table, options: MatchOptions): Matching {
  const progress = { seen: new Map(), found: new Map(), named: new Set<ArgumentInfo>(), missed: new Map(), unknown: 0 };
  const matching: Matching = { ...options, ...progress };
  for (const member of table.members) matchMember(matching, member, topOf(options.flat), '');
  return matching;
}
