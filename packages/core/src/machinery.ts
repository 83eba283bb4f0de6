// What the decorators build on. None of it is public.

export { linksOf } from './build/argument';
export { complain } from './build/draft';
export { commandOf } from './build/groups';
export { command } from './commands/router';
export { defaultOf, fresh } from './declare/defaults';
export type {
  Among,
  ByType,
  Collected,
  Fix,
  FlagSpec,
  FlagValue,
  Negated,
  OptionSpec,
  PositionalSpec,
  Reading,
  Seen,
  Timing,
  Unset,
} from './declare/inference';
export { createState, invalidate, parsesEnded, REVISION, shared } from './declare/state';
export { printDiagnostics } from './diagnostics/print';
export { report } from './diagnostics/report';
export { misfits, type Shape, WHEN } from './errors/shape';
export { describeDeclaration, kinshipOf, locate, originOfGroup } from './errors/site';
export { watch } from './fields/watch';
export { hostOf, onExit } from './host/host';
export type { CallbackDeclaration, Group, Site, Target } from './records/declarations';
export type { CommonSpec, Kind, Spec, Verdict, When } from './records/spec';
export type { ClassHooks, Draft, Run, State } from './records/state';
export type { Output } from './records/value-type';
export { bindFunctions, type RegistryFunctions } from './registry';
export { twinsSeenFrom } from './schema/commands';
export { findRef, refText, unknownRef, waitsForLoad } from './schema/refs';
export { latestRun } from './stages/progress';
