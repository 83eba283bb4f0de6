import { STATE, type State } from '../declare/state';
import { StageError } from '../errors';
import { argvOf, exit, write } from '../host';
import { renderHelp } from '../output/help';
import { printable } from '../output/text';
import { applyPlan, restoreDefaults } from '../parse/apply';
import { planLayers } from '../parse/layers';
import { dealOperands } from '../parse/operands';
import { checkParseRelations } from '../parse/parse-relations';
import { createRun, hostOf, type Run } from '../parse/run';
import { type Scan, scanLine } from '../parse/scan';
import { contextOf, intercept } from '../plugins/hooks';
import { schemaOf } from '../schema/build';
import { programName } from '../schema/model';
import { viewOf } from '../schema/view';
import { abort, finish } from './progress';

/** What `parse` can be told besides the words. */
export interface ParseOptions {
  /** The index of the first word to read: 2 for `process.argv`. Diagnostics still index the whole array. */
  start?: number | undefined;
}

type Outcome = boolean | PromiseLike<boolean>;

/** Where the `argloom` command leaves a function that stops any program, with any copy of argloom, at its `parse` call. */
const PROBE = Symbol.for('argloom.probe');

type Probe = (registry: { [STATE]: State }, mayWait: boolean) => PromiseLike<never>;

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

function conclude(run: Run): boolean {
  const { withParseRelations } = viewOf(run.schema, run.command);
  const { plugins } = run.schema.settings;
  if (withParseRelations.length) checkParseRelations(run, withParseRelations);
  // Each pass over the line finds its own kind of mistake. The user reads them in the order of the words.
  if (run.diagnostics.length > 1) run.diagnostics.sort((a, b) => (a.index ?? -1) - (b.index ?? -1));
  if (!finish(run, 'parsed')) return false;
  if (plugins) for (const plugin of plugins) plugin.parsed?.(contextOf(run));
  return true;
}

function read(run: Run, start: number): Outcome {
  const router = run.state.commands?.router;
  restoreDefaults(run.schema.arguments);
  restoreDefaults(run.schema.excluded);
  const scan = scanLine(run, start);
  if (router && run.command.unloaded) return router.loadChosen(run).then(() => read(run, start));
  if (scan.request || scan.wantsHelp) return answer(scan);
  router?.checkChoice(scan);
  dealOperands(scan);
  planLayers(run);
  const pending = applyPlan(run);
  return pending ? pending.then(() => conclude(run)) : conclude(run);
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
  const probe = (globalThis as { [PROBE]?: Probe })[PROBE];
  if (probe) return probe({ [STATE]: state }, mayWait);
  const run = createRun(state, schemaOf(state), words, mayWait);
  state.run = run;
  const taken = run.schema.settings.plugins && intercept(run, start);
  if (!taken) return read(run, start);
  run.stage = 'stopped';
  return mayWait && Promise.resolve(taken).then(() => false);
}

export function parse(state: State, argv?: readonly string[], options?: ParseOptions): boolean {
  try {
    return begin(state, argv, options, false) as boolean;
  } catch (error) {
    return abort(state.run, error);
  }
}

export async function parseAsync(state: State, argv?: readonly string[], options?: ParseOptions): Promise<boolean> {
  try {
    return await begin(state, argv, options, true);
  } catch (error) {
    return abort(state.run, error);
  }
}
