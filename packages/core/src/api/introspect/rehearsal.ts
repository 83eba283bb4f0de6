import { exclude } from '../../features/relations/meaning';
import { isDue } from '../../model/calls/callbacks';
import { looksSecret } from '../../model/diagnostics/secrets';
import { viewIn } from '../../model/schema/view';
import type { Diagnostic } from '../../records/diagnostic';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { validateWith } from '../../stages/validate/validate';

/** The core's own rules, for a plugin that rehearses a line. A slot is a place in `schema().arguments`. */
export interface Rehearsal {
  /** Runs the second stage. `wait` gets the promise of each argument whose validators wait, and returns it or passes it over. */
  validate(
    wait: (pending: PromiseLike<void>, slot: number) => PromiseLike<void> | undefined,
  ): boolean | PromiseLike<boolean>;
  /** The slot of the argument of each action that is due, in order. */
  actions(): number[];
  /** Whether the chosen command has a function to run. */
  readonly hasRun: boolean;
  /** Whether a plugin has a `missing` hook, which a rehearsal does not call. */
  readonly mayAsk: boolean;
  /** Whether the arguments in two slots cannot be set together. */
  exclude(a: number, b: number): boolean;
  /** Whether the word at a position holds or follows the name of a secret, whatever it was read as. */
  looksSecret(at: number): boolean;
  /** @internal For `--explain`: the list that the present or the next stage fills, with the position of each offending word. */
  findings(): readonly (Pick<Diagnostic, 'code' | 'severity'> & { readonly at?: number | undefined })[];
}

export function rehearsalOf(run: Run): Rehearsal {
  const { arguments: all, settings } = run.schema;
  return {
    validate: (wait) => validateWith(run, wait),
    actions: () =>
      viewIn(run).toAct.flatMap((one) =>
        one.links.action.flatMap((action) => (isDue(run, one, action) ? one.slot : [])),
      ),
    hasRun: !!run.command.run,
    mayAsk: !!settings.plugins?.some(({ missing }) => missing),
    exclude: (a, b) => exclude(all[a] as Argument, all[b] as Argument),
    looksSecret: (at) => looksSecret(run, at),
    findings: () => run.log.findings,
  };
}
