import { STATE, type State, shared } from '../declare/state';
import { StageError } from '../errors';
import { argvOf, exit, write } from '../host';
import type { Diagnostic } from '../output/diagnostics';
import { renderHelp } from '../output/help';
import { printable } from '../output/text';
import { applyPlan, restoreDefaults } from '../parse/apply';
import { planLayers } from '../parse/layers';
import { dealOperands } from '../parse/operands';
import { checkParseRelations } from '../parse/parse-relations';
import { scanLine } from '../parse/read-line';
import { createRun, hostOf, type Run } from '../parse/run';
import type { Scan } from '../parse/scan';
import { announceParsed, intercept } from '../plugins/hooks';
import { schemaOf } from '../schema/build';
import { programName } from '../schema/model';
import { type View, viewOf } from '../schema/view';
import { abort, checkLatest, finish } from './progress';

/** What `parse` can be told besides the words. */
export interface ParseOptions {
  /** The index of the first word to read: 2 for `process.argv`. Diagnostics still index the whole array. */
  start?: number | undefined;
}

type Outcome = boolean | PromiseLike<boolean>;

function answer({ run, request }: Scan): false {
  const { state, schema } = run;
  const host = hostOf(state);
  const isVersion = request?.argument && request.argument === schema.versionFlag;
  run.stage = 'stopped';
  run.diagnostics = [];
  write(
    host,
    'out',
    isVersion
      ? `${printable(`${programName(schema)} ${schema.settings.version}`)}\n`
      : renderHelp(state, schema, run.command, request?.filter),
  );
  exit(host, 0);
  return false;
}

/** Each pass over the line finds its own kind of mistake. The user reads them in the order of the words. */
const byWord = (a: Diagnostic, b: Diagnostic) => (a.index ?? -1) - (b.index ?? -1);

function conclude(run: Run, { withParseRelations }: View): boolean {
  if (withParseRelations.length) checkParseRelations(run, withParseRelations);
  if (run.diagnostics.length > 1) run.diagnostics.sort(byWord);
  const isAccepted = finish(run, 'parsed');
  if (isAccepted && run.schema.settings.plugins) announceParsed(run);
  return isAccepted;
}

const concludeLater = (pending: PromiseLike<void>, run: Run, view: View) => pending.then(() => conclude(run, view));

function readAgain(loading: PromiseLike<void>, run: Run, start: number): Outcome {
  return loading.then(() => {
    checkLatest(run);
    return read(run, start);
  });
}

function read(run: Run, start: number): Outcome {
  const { schema } = run;
  const router = run.state.commands?.router;
  restoreDefaults(schema.arguments);
  restoreDefaults(schema.excluded);
  const scan = scanLine(run, start);
  if (router && run.command.unloaded) return readAgain(router.loadChosen(run), run, start);
  if (scan.request || scan.wantsHelp) return answer(scan);
  const view = viewOf(schema, run.command);
  router?.checkChoice(scan);
  dealOperands(scan, view);
  if (view.hasSubsets || view.withEnv.length || schema.settings.plugins) planLayers(run);
  else run.plan = run.typed;
  const pending = applyPlan(run);
  return pending ? concludeLater(pending, run, view) : conclude(run, view);
}

function readUnlessTaken(run: Run, start: number): Outcome {
  const taken = intercept(run, start);
  if (!taken) return read(run, start);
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
  state.run = undefined;
  if (!Array.isArray(words) || !(start >= 0 && Number.isInteger(start))) {
    throw new StageError("parse() takes an array of words, and a 'start' that is a whole number from 0");
  }
  if (shared.probe) return shared.probe({ [STATE]: state }, mayWait);
  const run = createRun(state, schemaOf(state), words, mayWait);
  state.run = run;
  return run.schema.settings.plugins ? readUnlessTaken(run, start) : read(run, start);
}

export function parse(state: State, argv?: readonly string[], options?: ParseOptions): boolean {
  try {
    return begin(state, argv, options, false) as boolean;
  } catch (error) {
    return abort(state.run, error);
  }
}

export async function parseAsync(state: State, argv?: readonly string[], options?: ParseOptions): Promise<boolean> {
  let run: Run | undefined;
  try {
    const outcome = begin(state, argv, options, true);
    run = state.run;
    const isAccepted = await outcome;
    checkLatest(run);
    return isAccepted;
  } catch (error) {
    return abort(run ?? state.run, error);
  }
}
