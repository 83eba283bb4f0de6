// Finds a line for a change. Nothing is offered that has not been run under both schemas.

import { addNew, isUnder, remember } from '@argloom/base';
import { type DiagnosticCode, printable, type SchemaInfo } from 'argloom';
import type { Attempt } from '../lines/attempt';
import { type Composed, compose } from '../lines/compose';
import { forShell, type Line } from '../lines/shell';
import { standInFor } from '../lines/stand-in';
import { type Scope, scopeOf } from '../logic/scope';
import { type Search, searchIn } from '../logic/search';
import { type Change, Changes, type Lead } from './changes';
import { assumptionsOf, type Difference, differencesOf, isUnknowable, pathKind, type Side } from './differences';
import { withFormerNames } from './former-names';
import { matchArguments, type Successors } from './match';

/** A line that the old program accepts, and what the new one does with it. */
export interface Evidence extends Line {
  /** All of it, quoted for a shell. */
  readonly text: string;
  readonly outcome: 'refused' | 'changed';
  readonly reason: string;
  /** What the schemas cannot tell, and has to be true as well. */
  readonly assumes: readonly string[];
}

/** The lower its distance, the more directly a line shows its change. */
interface Found {
  readonly evidence: Evidence;
  readonly distance: number;
}

/** A line is best if the change is its reason, and worst if the change does not show on it at all. */
function distanceOf(shown: Difference | undefined, reason: string): number {
  if (!shown) return 100;
  return reason === shown.text ? 0 : 10;
}

/** Each line costs a parse under both schemas, so a change that no line shows must not try them all. */
const MOST_LINES = 150;
const MOST_COMMANDS = 5;

const OF_COMMANDS: readonly DiagnosticCode[] = ['unknown-command', 'missing-command', 'extra-operand'];
const OF_RELATIONS: readonly DiagnosticCode[] = ['missing-required', 'missing-dependency', 'conflict'];

/** A line that is tried for a change, and the idea that it came from. */
interface Trial {
  readonly change: Change;
  readonly lead: Lead;
  readonly attempt: Attempt;
  readonly line: Composed;
}

/** Whether a difference is owed to this change, rather than to another that the same line meets. `ids` are those of its arguments in the new schema. */
function isOwed(difference: Difference, { change, lead, attempt, line }: Trial, ids: Set<string>): boolean {
  const { code } = change;
  const { subject, typed = [] } = attempt;
  const concerned = lead.about ?? (subject ? [subject, ...typed] : []);
  if (code === 'command-renamed' || difference.kind === 'name')
    return code === 'command-renamed' && difference.kind === 'name';
  if (code === 'default-changed') return difference.kind === 'default' && concerned.includes(difference.argument);
  const isOfRelations = code === 'constraint-added' || code === 'order-required';
  if (difference.kind === 'refusal') {
    const { code: cause, argument = '', index = -1 } = difference.error;
    if (isOfRelations) return OF_RELATIONS.includes(cause) && (!argument || ids.has(argument));
    if (code.includes('command') && OF_COMMANDS.includes(cause)) return true;
    return !OF_RELATIONS.includes(cause) && (ids.has(argument) || line.own.some((word) => word === line.words[index]));
  }
  if (isOfRelations || difference.kind === 'default') return false;
  return difference.kind !== 'value' || !concerned.length || concerned.includes(difference.argument);
}

/** Returns a search for the line that shows a change most directly, and with the fewest assumptions. */
export function evidenceFinder(
  ...schemas: [before: SchemaInfo, after: SchemaInfo]
): (change: Change) => Evidence | undefined {
  const [readOld, readNew] = schemas.map((schema) => standInFor(schema, pathKind));
  if (!readOld || !readNew) return () => undefined;
  const [before, after] = [withFormerNames(schemas[0]), withFormerNames(schemas[1])];
  const searches = new Map<string, Search>();
  const scopes = new Map<string, Scope>();
  const matches = new Map<string, Successors>();
  const searchFor = (command: string) => remember(searches, command, () => searchIn(scopeOf(before, command)));

  function searchesFor({ command, goal }: Attempt): Search[] {
    if (goal) return [goal.search];
    const ends = before.commands.filter(({ name, runnable, loaded }) => runnable && loaded && isUnder(name, command));
    return ends.slice(0, MOST_COMMANDS).map(({ name }) => searchFor(name));
  }

  const tryLine = (trial: Trial): Found | undefined => {
    const { change, lead, attempt, line } = trial;
    const was = readOld(line);
    if (was.errors.length) return undefined;
    const is = readNew(line);
    const old: Side = { trial: was, scope: searchFor(was.command).scope };
    const now: Side = { trial: is, scope: remember(scopes, is.command, () => scopeOf(after, is.command)) };
    const { words, variables } = line;
    const text = forShell(before.name, line);
    // An escape in the output would be another word in the shell.
    if (isUnknowable(old) || isUnknowable(now) || printable(text) !== text) return undefined;
    const pair = `${was.command}\n${is.command}`;
    const successors = remember(matches, pair, () => matchArguments(old.scope, now.scope, new Changes()));
    const concerned = [attempt.subject ?? [], lead.about ?? []].flat();
    const ids = new Set(concerned.map((one) => (successors.get(one) ?? one).id));
    const shown = differencesOf(old, now, successors).find((one) => isOwed(one, trial, ids));
    // Another change may end the parse before this break is met. The line still counts then, at a great distance.
    if (!shown && (is.isParsed || is.isAnswered || change.severity !== 'breaking')) return undefined;
    // Where another change refuses the line, that is what its user would meet.
    const reason = shown?.kind === 'refusal' ? shown.text : (is.errors[0]?.message ?? shown?.text ?? '');
    const assumes = assumptionsOf(old, now);
    return {
      evidence: { text, words, variables, outcome: is.errors.length ? 'refused' : 'changed', reason, assumes },
      distance: assumes.length + distanceOf(shown, reason),
    };
  };

  function* trialsFor(change: Change): Generator<Trial> {
    for (const lead of change.leads)
      for (const attempt of lead.attempts)
        for (const search of searchesFor(attempt))
          for (const line of compose(search, attempt)) yield { change, lead, attempt, line };
  }

  return (change) => {
    const tried = new Set<string>();
    let best: Found | undefined;
    for (const trial of trialsFor(change)) {
      if (!addNew(tried, JSON.stringify(trial.line))) continue;
      const found = tryLine(trial);
      if (found && (!best || found.distance < best.distance)) best = found;
      if (best?.distance === 0 || tried.size >= (best ? MOST_LINES / 5 : MOST_LINES)) break;
    }
    return best?.evidence;
  };
}
