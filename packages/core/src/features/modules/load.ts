// Calls `load`, and says what is wrong with what has been loaded.

import { echo, inOrder, isPromise, moduleLocations, type Pending, prose, say, UNDER_INVOKE } from '@argloom/base';
import { consult, waitFor } from '../../model/calls/callbacks';
import { checkLatest, isHandOver } from '../../model/calls/progress';
import { describeEntry, isError, report } from '../../model/diagnostics/report';
import { reasonOf, SchemaError } from '../../model/errors/errors';
import { identityOf } from '../../model/run/run';
import { quotedLabel } from '../../model/schema/names';
import type { LoadedModule } from '../../records/declarations';
import type { DiagnosticCode } from '../../records/diagnostic';
import type { Finding, Loading, Reason } from '../../records/run';
import type { Run } from '../../records/state';
import { BESIDE_PROGRAM, helpLoaderOf, type Item, recordOf } from './items';

/** Loads one item, unless the option's `onParse` refuses it first. */
export function loadItem(run: Run, loading: Loading, item: Item): Pending {
  const { argument, entry, name, source, declaration, folder } = item;
  const { load, onParse } = argument.spec;
  const fail = ({ message: reason, tip }: Reason): undefined => {
    const subject = entry ? describeEntry(run, entry) : say('byDefault', { name: quotedLabel(argument) });
    const message = say('cannotLoad', { name: echo(String(name)), subject, reason: prose(reason) });
    loading.failure = { code: 'bad-value', message, tip, argument, at: entry?.last };
  };
  const threw = (error: unknown) => {
    if (error instanceof SchemaError) throw error;
    const { message, tip } = reasonOf(error);
    // Node's own messages go on with a stack of the files that required it.
    return fail({ message: typeof message === 'string' ? message.replace(/\nRequire stack:.*/s, '') : message, tip });
  };
  const returned = (result: unknown): undefined => {
    const location = moduleLocations().get(Object(result));
    const record = { declaration, name, folder, location };
    run.state.modules.push(record);
    loading.loaded.add(record);
  };
  const judge = () => {
    if (!entry || !onParse || loading.judged.has(identityOf(entry))) return undefined;
    loading.judged.add(identityOf(entry));
    return consult(
      run,
      argument,
      () => onParse(entry.value, entry.text ?? ''),
      (refusal) => refusal && fail(refusal),
    );
  };
  const call = () => {
    if (loading.failure) return undefined;
    let result: unknown;
    try {
      result = folder === BESIDE_PROGRAM ? helpLoaderOf(argument)?.(name) : load?.(name, source);
    } catch (error) {
      return threw(error);
    }
    return isPromise(result) ? waitFor(run, argument, result).then(returned, threw) : returned(result);
  };
  if (loading.failure || recordOf(run, item)) return undefined;
  return inOrder(judge, call, () => void checkLatest(run));
}

/** A module cannot be unloaded, so a line that does not name one that is in effect is refused. */
export function findLeftOver(run: Run, { loaded }: Loading, given: readonly Item[]): Finding[] {
  const identify = ({ location, folder, name }: LoadedModule) => location ?? `${folder} ${name}`;
  const wanted = new Set(given.flatMap((item) => recordOf(run, item) ?? []).map(identify));
  const wasFound = ({ folder, location }: LoadedModule) => folder !== BESIDE_PROGRAM || location;
  // A hand-over is part of the line that named the module, and the tests of one file have to share a process.
  const severity = isHandOver(run) || run.state.memory.has(UNDER_INVOKE) ? 'warning' : 'error';
  return run.state.modules
    .filter((one) => wasFound(one) && !wanted.has(identify(one)))
    .map((one) => {
      const name = echo(String(one.name));
      return loaded.has(one)
        ? {
            code: 'bad-value',
            message: say('moduleUnnamed', { name }),
            tip: say('moduleUnnamedTip'),
          }
        : {
            code: 'bad-value',
            severity,
            message: say('moduleLeftOver', { name }),
            tip: say('moduleLeftOverTip'),
          };
    });
}

/** What a line may be blamed for only because a module that would have declared something is missing. */
const ABOUT_UNDECLARED: readonly DiagnosticCode[] = [
  'unknown-option',
  'unknown-command',
  'unknown-key',
  'extra-operand',
  'missing-command',
  'near-miss',
];

/** Adds what loading has found to the last round's diagnostics. */
export function reportLoading(run: Run, { findings, isIncomplete }: Loading): void {
  for (const finding of findings) report(run, finding);
  const known = run.log.findings.filter(({ code }) => !ABOUT_UNDECLARED.includes(code));
  // The line stays refused in any case.
  if (isIncomplete && known.some(isError)) run.log.findings = known;
}
