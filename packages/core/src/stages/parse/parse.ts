import { andThen, type Eventually, inOrder, isPromise, lastChecks, quote } from '@argloom/base';
import { reportUnmatched } from '../../features/adjust/group';
import { answerRequest } from '../../features/help/answer';
import { loadersIn } from '../../features/modules/items';
import { reportLoading } from '../../features/modules/load';
import { notePassedDashes, noteTakenWords } from '../../features/near-misses/line';
import { settleNearMisses } from '../../features/near-misses/outcome';
import { noteWindowsSlips } from '../../features/near-misses/windows';
import { checkParseRelations } from '../../features/relations/check-at-parse';
import { lackTest } from '../../features/relations/meaning';
import { announceParsed, contextOf, intercept } from '../../model/calls/plugins';
import { abort, checkLatest, checkStillLatest, finish } from '../../model/calls/progress';
import { isRefused } from '../../model/diagnostics/report';
import { rememberSecrets } from '../../model/diagnostics/secret-texts';
import { StageError } from '../../model/errors/errors';
import { hostOf } from '../../model/host/host';
import { isWindows } from '../../model/host/process';
import { argvOf } from '../../model/host/script';
import { unlessStalled } from '../../model/host/stall';
import { goBack, saveAccepted } from '../../model/run/accepted';
import { createRun } from '../../model/run/run';
import { viewIn } from '../../model/schema/view';
import { restoreDefaults } from '../../model/state/fields';
import { globalHandle, holderOf } from '../../model/state/handle';
import { hasRequest, isPastDashes } from '../../model/words/scan';
import type { Plugin } from '../../records/plugin';
import type { Logged } from '../../records/run';
import type { Run, State } from '../../records/state';
import { schemaOf } from '../build/build';
import { dealOperands } from '../scan/operands';
import { readEarlyOptions, scanLine } from '../scan/read-line';
import { checkOptionAsValue } from '../scan/unknown';
import { fillFields, fillTyped } from './fill';
import { planLayers } from './layers';
import { loadModules } from './rounds';
import { traceOf } from './trace';

/** What `parse` can be told besides the words. */
export interface ParseOptions {
  /** The index of the first word to read: 2 for `process.argv`. Diagnostics still index the whole array. */
  start?: number | undefined;
  /** @internal For `mount`, whose words are never expanded: the index of each in the line that commander read. */
  indexes?: readonly number[] | undefined;
}

type Outcome = Eventually<boolean>;

/** Each pass over the line finds its own kind of mistake. The user reads them in the order of the words. */
const byWord = (a: Logged, b: Logged) => (a.index ?? -1) - (b.index ?? -1);

/** What a plugin's `rehearse` has returned. */
type Rehearse = ReturnType<NonNullable<Plugin['rehearse']>>;

function conclude(run: Run, rehearse: Rehearse): Outcome {
  checkStillLatest(run);
  if (run.stage === 'stopped') return false;
  if (viewIn(run).toValidate.length) checkParseRelations(run);
  if (isWindows() || isRefused(run)) noteWindowsSlips(run);
  if (run.log.nearMisses.length) settleNearMisses(run, lackTest(run));
  if (run.schema.unmatched.length) reportUnmatched(run);
  if (run.loading) reportLoading(run, run.loading);
  if (run.context) for (const check of lastChecks(run.context.memory).values()) check();
  run.log.findings.sort(byWord);
  const isAccepted = finish(run, 'parsed');
  if (rehearse) return andThen(rehearse(isAccepted), () => false);
  if (!isAccepted) return false;
  run.state.accepted = run;
  run.state.classes?.parsed(run);
  announceParsed(run);
  return true;
}

function read(run: Run, start: number): Outcome {
  const { schema, loading } = run;
  const router = run.state.commands?.router;
  // It was given up while it waited for a module.
  if (run.stage === 'stopped') return false;
  restoreDefaults(schema.arguments);
  restoreDefaults(schema.excluded);
  const scan = scanLine(run, start);
  if (!hasRequest(scan)) router?.chooseDefault(scan, undefined);
  // The name of a lazy command may be the value of an option that the missing module has.
  const lacksModule = loading?.failure && loading.findings.length;
  if (router && run.command.unloaded && !lacksModule) {
    return router.loadChosen(run).then(
      () => {
        checkLatest(run);
        return loadAndRead(run, start);
      },
      (error) => {
        if (run.state.run === run) fillTyped(scan);
        throw error;
      },
    );
  }
  readEarlyOptions(scan);
  if (hasRequest(scan)) {
    fillTyped(scan);
    answerRequest(scan);
    return false;
  }
  for (const [entry, command] of scan.dashedValues) checkOptionAsValue(run, entry, command);
  router?.checkChoice(scan);
  dealOperands(scan);
  if (scan.hasVariadic) noteTakenWords(scan);
  if (isPastDashes(scan)) notePassedDashes(scan, start);
  let rehearse: Rehearse;
  for (const plugin of schema.settings.plugins ?? [])
    rehearse ??= plugin.rehearse?.(traceOf(scan, start), contextOf(run));
  const filling = inOrder(
    () => planLayers(run, scan.helpCommand === 'refused'),
    () => fillFields(run, !rehearse),
  );
  return andThen(filling, () => conclude(run, rehearse));
}

/** Loads the modules that the line names, if any option has `load`, and then reads it. */
function loadAndRead(run: Run, start: number): Outcome {
  if (run.loading?.failure || !loadersIn(run.schema).length) return read(run, start);
  run.loading ??= { rounds: 0, loaded: new Set(), judged: new Set(), findings: [] };
  return andThen(loadModules(run, start, run.loading), () => read(run, start));
}

function readUnlessTaken(run: Run, start: number): Outcome {
  const taken = intercept(run, start);
  if (!taken) return loadAndRead(run, start);
  run.stage = 'stopped';
  return run.mayWait && Promise.resolve(taken).then(() => false);
}

function begin(
  state: State,
  argv: readonly string[] | undefined,
  options: ParseOptions | undefined,
  mayWait: boolean,
): Outcome {
  const words = argv ?? argvOf(hostOf(state));
  const start = options?.start ?? 0;
  rememberSecrets(state);
  saveAccepted(state);
  state.run = undefined;
  if (!Array.isArray(words) || !(start >= 0 && Number.isInteger(start))) {
    throw new StageError("parse() takes an array of words, and a 'start' that is a whole number from 0");
  }
  // The `argloom` command sets a probe to stop the program here and look at its declarations.
  const probe = globalHandle()?.probe;
  if (probe) return probe({ ...holderOf(state), words, start }, mayWait);
  // A worker's `replay` has built a partial schema, which skips checks that reading a line depends on.
  if (state.isPartial) Object.assign(state, { isPartial: false, schema: undefined });
  state.parses++;
  const run = createRun(state, schemaOf(state), words, mayWait);
  run.indexes = options?.indexes;
  state.run = run;
  for (const listener of state.runListeners) listener(run);
  return readUnlessTaken(run, start);
}

export function parse(state: State, argv?: readonly string[], options?: ParseOptions): boolean {
  let isAccepted = false;
  try {
    isAccepted = begin(state, argv, options, false) as boolean;
    return isAccepted;
  } catch (error) {
    return abort(state.run, error);
  } finally {
    if (!isAccepted) goBack(state, state.run, 'parse');
  }
}

/** A module that imports a file waits until that has run to its end, and the entry may be waiting for the parse. */
function stalled({ calls: { latest, awaited } }: Run): StageError {
  const subject = latest && 'children' in latest ? `the command ${quote(latest.name)}` : awaited;
  const cure =
    'a module that it loads must not import the file that awaits it, so move what they share to another file';
  return new StageError(`parse() is waiting for ${subject}, and nothing is left to finish that: ${cure}`);
}

export async function parseAsync(state: State, argv?: readonly string[], options?: ParseOptions): Promise<boolean> {
  let run: Run | undefined;
  let isAccepted = false;
  try {
    const outcome = begin(state, argv, options, true);
    const begun = state.run;
    run = begun;
    isAccepted = await (begun && isPromise(outcome) ? unlessStalled(outcome, () => stalled(begun)) : outcome);
    checkLatest(run);
    return isAccepted;
  } catch (error) {
    run ??= state.run;
    return abort(run, error);
  } finally {
    if (!isAccepted) goBack(state, run, 'parse');
  }
}
