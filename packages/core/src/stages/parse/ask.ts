// Asks the plugins for the required arguments that no layer gave.

import { inOrder, inTurn, type Pending } from '@argloom/base';
import { isBeyondAnswers } from '../../features/relations/foresee';
import { lackTest } from '../../features/relations/meaning';
import { whenReady } from '../../model/calls/callbacks';
import { contextOf } from '../../model/calls/plugins';
import { checkLatest } from '../../model/calls/progress';
import { diagnosticsOf } from '../../model/diagnostics/print';
import { isError, isRefused } from '../../model/diagnostics/report';
import { keyOf } from '../../model/schema/commands';
import { arityOf } from '../../model/schema/spec-rules';
import { viewIn } from '../../model/schema/view';
import { restoreDefaults } from '../../model/state/fields';
import type { Diagnostic } from '../../records/diagnostic';
import type { Plugin } from '../../records/plugin';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { applyEntries } from './apply';
import { addValues } from './layers';

function ask(run: Run, plugin: Plugin, argument: Argument, refusal?: Diagnostic): Pending {
  const key = keyOf(argument);
  return whenReady(run, undefined, plugin.missing?.(key, contextOf(run), refusal), (answer) => {
    if (!answer) return undefined;
    const before = { plan: run.plan, lower: run.lower, slots: run.slots.slice() };
    const known = run.log.findings.length;
    addValues(run, [{ argument: key, text: answer.text, file: answer.file, key: '' }]);
    const added = run.plan.slice(0, run.plan.length - before.plan.length);
    return inOrder(
      () => applyEntries(run, added),
      () => {
        checkLatest(run);
        const error = run.log.findings.find(isError);
        if (!error || !answer.mayRetry) return undefined;
        const [shown] = diagnosticsOf(run, [error]);
        restoreDefaults(added.map((entry) => entry.argument));
        Object.assign(run, before);
        run.log.findings.length = known;
        return ask(run, plugin, argument, shown);
      },
    );
  });
}

/** Asks the plugins for each required argument that is still missing. One answer may excuse the next. */
export function askForMissing(run: Run): Pending {
  const plugins = run.schema.settings.plugins?.filter(({ missing }) => missing) ?? [];
  // An answer is one text, which would be too few for some variadic options, and comes too late to load a module.
  const isWanted = (argument: Argument) =>
    !run.slots[argument.slot] &&
    arityOf(argument.spec).min < 2 &&
    !argument.spec.load &&
    lackTest(run)(argument) &&
    !isRefused(run) &&
    !isBeyondAnswers(run);
  return inTurn(plugins.length ? viewIn(run).toValidate : [], (argument) =>
    inTurn(plugins, (plugin) => (isWanted(argument) ? ask(run, plugin, argument) : undefined)),
  );
}
