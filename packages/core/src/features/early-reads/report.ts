import { forProgrammer, ignore, isPromise } from '@argloom/base';
import { contextOf } from '../../model/calls/plugins';
import { printDiagnostics } from '../../model/diagnostics/print';
import { isRefused, report } from '../../model/diagnostics/report';
import { StageError } from '../../model/errors/errors';
import { describeDeclaration, locate } from '../../model/errors/site';
import { hostOf, readableEnv } from '../../model/host/host';
import { idIn } from '../../model/schema/names';
import { isSameValue } from '../../model/state/plain-data';
import type { FieldDeclaration, Site, Watch } from '../../records/declarations';
import type { Run, State } from '../../records/state';
import { wantedVariables } from '../names/variables';

/** The reads that no parse has judged yet, for `introspect`. */
export function pendingReads({ settings, watches }: State): { declaredAt: string; readAt: string }[] {
  return (settings.earlyReads === 'allow' ? [] : watches).flatMap(({ className, declaration, read }) =>
    read ? { declaredAt: describeDeclaration(className, declaration), readAt: locate(read.site) } : [],
  );
}

const describeRead = ({ className, declaration }: Watch, site: Site): string =>
  `${describeDeclaration(className, declaration)} was read at ${locate(site)}`;

/** The variable of a field that was declared too late, if the environment or a plugin sets one. */
function lostVariable(run: Run, declaration: FieldDeclaration): string | undefined {
  const { groups, settings } = run.state;
  const { kind, spec } = declaration;
  const group = groups.find(({ fields }) => fields.includes(declaration));
  const envPrefix = spec.env === undefined && kind !== 'positional' && settings.envPrefix;
  const names =
    group && envPrefix
      ? wantedVariables(envPrefix, { id: idIn(group.options, declaration), spec, group })
      : [spec.env || []].flat();
  if (!names.length) return undefined;
  // A .env file gives only the variables that it is asked for, so the plugins are asked again.
  const context = { ...contextOf(run), variableNames: () => new Set(names), report() {} };
  const layers = (run.schema.settings.plugins ?? []).map((plugin) => plugin.variables?.(context));
  for (const layer of layers) if (isPromise(layer)) ignore(layer);
  const isInLayer = (name: string) => layers.some((layer) => !isPromise(layer) && layer?.get(name)?.text);
  return names.find((name) => readableEnv(hostOf(run.state))[name] || isInLayer(name));
}

/** Objects to the read of a field that no parse has filled. By default that is an error only where a value is known to be lost. */
export function reportLateField(run: Run, watch: Watch, site: Site): void {
  const { earlyReads } = run.state.settings;
  if (earlyReads === 'allow') return;
  const lost = earlyReads ? undefined : lostVariable(run, watch.declaration);
  const holds = lost ? `its default, though ${lost} is set` : 'only its default';
  const message = `${describeRead(watch, site)}, but was declared after parse(), so it holds ${holds}`;
  const tip = "import its module before parse(), or from a command's 'load'";
  if (lost || earlyReads === 'error') throw new StageError(`${message}: ${tip}`);
  // A stage that has found something already prints this along with it.
  const isAlone = !run.log.findings.length;
  report(run, { code: 'early-read', message: forProgrammer(message), tip: forProgrammer(tip), severity: 'warning' });
  if (isAlone) printDiagnostics(run);
}

/** Reports each of the reads that got another value than the parse has now given. A refused line leaves them to the next. */
export function reportEarlyReads(run: Run, watches: readonly Watch[]): void {
  const { state } = run;
  const { earlyReads = 'error' } = state.settings;
  if (isRefused(run)) return;
  for (const one of earlyReads === 'allow' ? [] : watches) {
    const { declaration, read } = one;
    if (!read || isSameValue(read.value, declaration.target[declaration.field])) continue;
    report(run, {
      code: 'early-read',
      message: forProgrammer(`${describeRead(one, read.site)} before parse(), so that code has its default`),
      tip: forProgrammer('read it in an action, or in a function that is called after parse()'),
      argument: run.schema.arguments.find((argument) => argument.declaration === declaration),
      severity: earlyReads === 'error' ? 'error' : 'warning',
    });
  }
  if (!isRefused(run)) state.watches = state.watches.filter((one) => !watches.includes(one));
}
