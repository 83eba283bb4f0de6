import { printDiagnostics } from '../../model/diagnostics/print';
import { isRefused, report } from '../../model/diagnostics/report';
import { StageError } from '../../model/errors/errors';
import { describeDeclaration, locate } from '../../model/errors/site';
import { isSameValue } from '../../model/state/plain-data';
import type { Site, Watch } from '../../records/declarations';
import type { Run, State } from '../../records/state';

/** The reads that no parse has judged yet, for `introspect`. */
export function pendingReads({ settings, watches }: State): { declaredAt: string; readAt: string }[] {
  return (settings.earlyReads === 'allow' ? [] : watches).flatMap(({ className, declaration, read }) =>
    read ? { declaredAt: describeDeclaration(className, declaration), readAt: locate(read.site) } : [],
  );
}

const describeRead = ({ className, declaration }: Watch, site: Site): string =>
  `${describeDeclaration(className, declaration)} was read at ${locate(site)}`;

export function warnOfLateField(run: Run, watch: Watch, site: Site): void {
  const { earlyReads = 'warn' } = run.state.settings;
  const message = `${describeRead(watch, site)}, but was declared after parse(), so it holds only its default`;
  const tip = "import its module before parse(), or from a command's 'load'";
  if (earlyReads === 'error') throw new StageError(`${message}: ${tip}`);
  if (earlyReads === 'allow') return;
  // A stage that has found something already prints this along with it.
  const isAlone = run.log.printed === run.log.diagnostics.length;
  report(run, { code: 'early-read', message, tip, severity: 'warning' });
  if (isAlone) printDiagnostics(run);
}

/** Reports each of the reads that got another value than the parse has now given. A refused line leaves them to the next. */
export function reportEarlyReads(run: Run, watches: readonly Watch[]): void {
  const { state } = run;
  const { earlyReads = 'warn' } = state.settings;
  if (isRefused(run)) return;
  for (const one of earlyReads === 'allow' ? [] : watches) {
    const { declaration, read } = one;
    if (!read || isSameValue(read.value, declaration.target[declaration.field])) continue;
    report(run, {
      code: 'early-read',
      message: `${describeRead(one, read.site)} before parse(), so that code has its default`,
      tip: 'read it in an action, or in a function that is called after parse()',
      argument: run.schema.arguments.find((argument) => argument.declaration === declaration),
      severity: earlyReads === 'error' ? 'error' : 'warning',
    });
  }
  if (!isRefused(run)) state.watches = state.watches.filter((one) => !watches.includes(one));
}
