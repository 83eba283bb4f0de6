// Where an option has `load`, the line and its layers are read in rounds, until they name no module that has yet to be loaded.

import { inOrder, inTurn, type Pending, say } from '@argloom/base';
import { type Item, itemsForHelp, itemsIn, recordOf } from '../../features/modules/items';
import { findLeftOver, loadItem } from '../../features/modules/load';
import { withSubsets } from '../../features/relations/subsets';
import { createContext } from '../../model/calls/plugins';
import { printDiagnostics } from '../../model/diagnostics/print';
import { isError, isUnread, report } from '../../model/diagnostics/report';
import { createRun } from '../../model/run/run';
import { viewIn } from '../../model/schema/view';
import { hasRequest } from '../../model/words/scan';
import type { Finding, Loading } from '../../records/run';
import type { Survey } from '../../records/scan';
import type { Run } from '../../records/state';
import { schemaOf } from '../build/build';
import { dealOperands } from '../scan/operands';
import { readEarlyOptions, scanLine } from '../scan/read-line';
import { checkOptionAsValue } from '../scan/unknown';
import { planLayers } from './layers';

// No code may run on a guess, so each round loads only the items that are surest.

const placeOf = ({ entry }: Item): number => entry?.at ?? -1;

/** The items that are typed before a position, in the order of the line. */
const typedBefore = (items: readonly Item[], end = Infinity): Item[] =>
  items.filter((item) => placeOf(item) >= 0 && placeOf(item) < end).sort((a, b) => placeOf(a) - placeOf(b));

/** Whether a lazy command goes before the lower layers: an option that seems to name a file may be the value of one of its own. */
const waitsForLazy = ({ typed }: Run, { isLazyCertain, unknownAt: [unknown = Infinity] }: Survey): boolean =>
  !!isLazyCertain && typed.some(({ argument, at }) => argument.kind === 'option' && at > unknown);

/**
 * What to load once no item stands before the first unknown word: those of a variable or a file, else the typed ones up
 * to the next unknown word, else the defaults. A lazy command that is certain is loaded before the last two kinds, since
 * the unknown words may be its own.
 */
function nextToLoad(run: Run, { unknownAt, isLazyCertain }: Survey, waiting: readonly Item[]): Item[] {
  // A file that could not be read, or a key that was refused, may have given the option something else.
  const isKnown = ({ argument }: Item) =>
    !run.log.findings.some((one) => isUnread(one) || (isError(one) && one.argument === argument));
  const untyped = waiting.filter((item) => placeOf(item) < 0 && isKnown(item));
  const [first] = typedBefore(waiting);
  const kinds = [untyped.filter(({ entry }) => entry)];
  if (!isLazyCertain) kinds.push(typedBefore(waiting, first && unknownAt.find((at) => at > placeOf(first))), untyped);
  return kinds.find(({ length }) => length) ?? [];
}

/** Whether the line starts with a `help` that nothing takes yet. It asks for help once a module has declared a command. */
const mayBecomeHelp = (run: Run, { unknownAt: [first = -1] }: Survey): boolean =>
  run.words[first] === 'help' && !!run.schema.helpFlag && !viewIn(run).positionals.length;

const MOST_ROUNDS = 16;

/** Forgets all that a round has found. Argument files are put back too, as such a word may now be an option's value. */
function startOver(run: Run): undefined {
  const { state, expansion, words, mayWait, context, stage } = run;
  Object.assign(run, createRun(state, schemaOf(state), expansion?.argv ?? words, mayWait), { stage });
  run.context = context && createContext(run, context.memory);
}

/** Loads what the line names, and leaves the run ready for the last round. */
export function loadModules(run: Run, start: number, loading: Loading, expandsAfterUnknown = false): Pending {
  const survey: Survey = { unknownAt: [], expandsAfterUnknown };
  startOver(run);
  const scan = scanLine(run, start, survey);
  if (!hasRequest(scan)) run.state.commands?.router.chooseDefault(scan, undefined);
  readEarlyOptions(scan);
  survey.unknownAt.sort((a, b) => a - b);
  const { request, helpCommand } = scan;
  const isHelp = !!request || helpCommand !== 'absent';
  if (request && request.argument === run.schema.versionFlag) return startOver(run);
  for (const [entry, command] of scan.dashedValues) checkOptionAsValue(run, entry, command);
  dealOperands(scan);
  const waitingAmong = (items: readonly Item[]) => items.filter((item) => !recordOf(run, item));

  function load(next: readonly Item[]): Pending {
    if (++loading.rounds > MOST_ROUNDS) loading.failure = { code: 'limit', message: say('tooManyRounds') };
    return inOrder(
      () => inTurn(next, (item) => loadItem(run, loading, item)),
      () => (loading.failure ? giveUp(loading.failure) : loadModules(run, start, loading)),
    );
  }

  function giveUp(failure: Finding): undefined {
    startOver(run);
    loading.isIncomplete = true;
    loading.findings = isHelp ? [] : [failure];
    if (!isHelp) return;
    report(run, { ...failure, severity: 'warning' });
    printDiagnostics(run);
  }

  function loadFromAllLayers(): Pending {
    const { items: all, hasRefused } = itemsIn(run);
    const items = isHelp || mayBecomeHelp(run, survey) ? itemsForHelp(run, all) : all;
    const waiting = waitingAmong(items);
    const next = nextToLoad(run, survey, waiting);
    if (next.length) return load(next);
    if (survey.hasUnexpanded && !survey.isLazyCertain) return loadModules(run, start, loading, true);
    loading.findings = findLeftOver(run, loading, items);
    loading.isIncomplete = hasRefused || waiting.length > 0 || run.log.findings.some(isUnread);
    return startOver(run);
  }

  // What the line surely names goes first, since reading a config file may run code too.
  run.plan = withSubsets(run.typed, run.command);
  const certain = typedBefore(waitingAmong(itemsIn(run).items), survey.unknownAt[0]);
  if (certain.length) return load(certain);
  return waitsForLazy(run, survey) ? startOver(run) : inOrder(() => planLayers(run, isHelp), loadFromAllLayers);
}
