import { inOrder, type Pending } from '@argloom/base';
import { reportEarlyReads } from '../../features/early-reads/report';
import { releaseFields } from '../../features/early-reads/watch';
import { checkStillLatest } from '../../model/calls/progress';
import { isReplay } from '../../model/run/run';
import { activeIn } from '../../model/schema/view';
import { fillCopies, restoreDefaults } from '../../model/state/fields';
import type { Argument } from '../../records/schema';
import type { Run, Scan } from '../../records/state';
import { applyEntries } from './apply';
import { askForMissing } from './ask';
import { computeDefaults } from './computed-defaults';

/** In a replay, writes the values that came from the other thread as they are: computed defaults and assignments. */
function writeCarried({ computed }: Run): undefined {
  for (const [{ target, field }, value] of computed) target[field] = value;
}

/** Twins share a field, and `adjust` may have given them different defaults. The chosen command's counts. */
function restoreTwins({ command }: Run, all: readonly Argument[]): void {
  restoreDefaults(
    activeIn(
      command,
      all.filter(({ twins }) => twins),
    ),
  );
}

/** Converts the plan and fills every field: with what was given, what a plugin can still get if it `mayAsk`, and computed defaults. */
export function fillFields(run: Run, mayAsk: boolean): Pending {
  const { arguments: declared, excluded, adjusted, settings } = run.schema;
  const all = declared.concat(excluded);
  checkStillLatest(run);
  const earlyReads = releaseFields(run.state);
  if (adjusted) restoreTwins(run, all);
  const steps = [() => applyEntries(run, run.plan)];
  if (isReplay(run)) steps.push(() => writeCarried(run));
  if (mayAsk && settings.plugins) steps.push(() => askForMissing(run));
  if (all.some(({ copies }) => copies.length)) steps.push(() => void fillCopies(all));
  if (all.some(({ spec }) => spec.defaultFrom)) steps.push(() => computeDefaults(run));
  if (earlyReads.length) steps.push(() => void reportEarlyReads(run, earlyReads));
  return inOrder(...steps);
}

/**
 * For a parse that ends before it fills the fields. A function that picks the language or the format may still read
 * what was typed, as far as that takes none of the program's code: flags, texts and choices.
 */
export function fillTyped({ run: { state }, items }: Scan): void {
  releaseFields(state);
  if (!state.settings.diagnostics && !state.languages.given.some((one) => typeof one === 'function')) return;
  for (const item of items) {
    if (!item.argument || item.failed || item.argument.collects) continue;
    const { text, on, argument } = item;
    const { kind, spec, type, target, field } = argument;
    const { name, choices, values = choices } = type.info;
    if (text === undefined) {
      if (kind === 'flag' && !spec.count) target[field] = on;
    } else if (name === 'string') target[field] = text;
    else if (choices?.includes(text)) target[field] = values?.[choices.indexOf(text)];
  }
}
