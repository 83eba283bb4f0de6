// What the end of a parse does for the arguments that no layer gave.

import { inOrder, inTurn, type Pending } from '@argloom/base';
import { lackTest } from '../../features/relations/meaning';
import { consult, whenReady } from '../../model/calls/callbacks';
import { contextOf } from '../../model/calls/plugins';
import { checkLatest } from '../../model/calls/progress';
import { reportRefusal } from '../../model/diagnostics/refusal';
import { isError } from '../../model/diagnostics/report';
import { concealIn } from '../../model/diagnostics/secrets';
import { keyOf } from '../../model/schema/commands';
import { arityOf } from '../../model/schema/spec-rules';
import { activeIn, viewIn } from '../../model/schema/view';
import { fillCopies, fresh, restoreDefaults } from '../../model/state/defaults';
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
    const before = { plan: run.plan, lower: run.lower, slots: run.slots.slice(), diagnostics: run.diagnostics.slice() };
    addValues(run, [{ argument: key, text: answer.text, file: answer.file, key: '' }]);
    const added = run.plan.slice(0, run.plan.length - before.plan.length);
    return inOrder(
      () => applyEntries(run, added),
      () => {
        checkLatest(run);
        const error = run.diagnostics.find(isError);
        if (!error || !answer.mayRetry) return undefined;
        const shown = concealIn(run, error);
        restoreDefaults(added.map((entry) => entry.argument));
        Object.assign(run, before);
        return ask(run, plugin, argument, shown);
      },
    );
  });
}

/** Asks the plugins for each required argument that is still missing. One answer may excuse the next. */
export function askForMissing(run: Run): Pending {
  const plugins = run.schema.settings.plugins?.filter(({ missing }) => missing && !run.rehearsal) ?? [];
  // An answer is one text, which would be too few for some variadic options.
  const isWanted = (argument: Argument) =>
    !run.slots[argument.slot] &&
    arityOf(argument.spec).min < 2 &&
    lackTest(run)(argument) &&
    !run.diagnostics.some(isError);
  return inTurn(plugins.length ? viewIn(run).toValidate : [], (argument) =>
    inTurn(plugins, (plugin) => (isWanted(argument) ? ask(run, plugin, argument) : undefined)),
  );
}

function computeDefault(run: Run, argument: Argument): Pending {
  const { spec, target, field } = argument;
  const take = (value: unknown) => {
    const computed = value === undefined ? argument.initial : value;
    target[field] = fresh(computed);
    run.computed = (run.computed ?? new Map()).set(argument, computed);
    fillCopies([argument]);
    return undefined;
  };
  if (run.slots[argument.slot] || run.computed?.has(argument) || run.diagnostics.some(isError)) return undefined;
  // Only a `UsageError` refuses here, so the value is taken before `consult` could mistake a text for a refusal.
  return consult(
    run,
    argument,
    () => whenReady(run, argument, spec.defaultFrom?.(), take),
    (refusal) => {
      if (refusal) reportRefusal(run, { ...refusal, code: 'invalid', argument, entry: undefined });
    },
  );
}

/** Calls `defaultFrom` for the arguments that nothing gave. An excluded one keeps its default, so it gets that too. */
export function computeDefaults(run: Run): Pending {
  const { lists, excluded } = run.schema;
  const all = activeIn(
    run.command,
    lists.validate.concat(excluded).filter(({ spec }) => spec.defaultFrom),
  );
  return inTurn(all, (argument) => computeDefault(run, argument));
}
