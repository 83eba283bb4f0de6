// Where an option has `load`, the line and its layers are read in rounds, until they name no module that has yet to be loaded.

import { inOrder, inTurn, type Pending } from '@argloom/base';
import { nextToLoad, typedBefore, waitsForLazy } from '../../features/modules/choose';
import { type Item, itemsIn, recordOf } from '../../features/modules/items';
import { findLeftOver, loadItem } from '../../features/modules/load';
import { withSubsets } from '../../features/relations/subsets';
import { createContext } from '../../model/calls/plugins';
import { printDiagnostics } from '../../model/diagnostics/print';
import { isUnread, report } from '../../model/diagnostics/report';
import { createRun } from '../../model/run/run';
import { hasRequest } from '../../model/words/scan';
import type { Finding, Loading } from '../../records/run';
import type { Survey } from '../../records/scan';
import type { Run } from '../../records/state';
import { schemaOf } from '../build/build';
import { dealOperands } from '../scan/operands';
import { readEarlyOptions, scanLine } from '../scan/read-line';
import { planLayers } from './layers';

const MOST_ROUNDS = 16;

/** Forgets all that a round has found. Argument files are put back too, as such a word may now be an option's value. */
function startOver(run: Run): undefined {
  const { state, expansion, words, mayWait, context } = run;
  Object.assign(run, createRun(state, schemaOf(state), expansion?.argv ?? words, mayWait));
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
  dealOperands(scan);
  const waitingAmong = (items: readonly Item[]) => items.filter((item) => !recordOf(run, item));

  function load(next: readonly Item[]): Pending {
    if (++loading.rounds > MOST_ROUNDS)
      loading.failure = { code: 'limit', message: 'modules go on naming others after the limit of 16 rounds' };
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
    const { items, hasRefused } = itemsIn(run);
    const waiting = waitingAmong(items);
    const next = nextToLoad(run, survey, waiting);
    if (next.length) return load(next);
    if (survey.hasUnexpanded && !survey.isLazyCertain) return loadModules(run, start, loading, true);
    loading.findings = findLeftOver(run, loading, items);
    loading.isIncomplete = hasRefused || waiting.length > 0 || run.log.diagnostics.some(isUnread);
    return startOver(run);
  }

  // What the line surely names goes first, since reading a config file may run code too.
  run.plan = withSubsets(run.typed, run.command);
  const certain = typedBefore(waitingAmong(itemsIn(run).items), survey.unknownAt[0]);
  if (certain.length) return load(certain);
  return waitsForLazy(run, survey) ? startOver(run) : inOrder(() => planLayers(run, isHelp), loadFromAllLayers);
}
