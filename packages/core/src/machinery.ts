// What the decorators build on. None of it is public.

export { command } from './api/command';
export { bindFunctions, type RegistryFunctions } from './api/registry';
export { watch } from './features/early-reads/watch';
export { declaredGroup, evidenceOfRerun, noteMerge } from './features/reruns/evidence';
export { currentRun, finish } from './model/calls/progress';
export { printDiagnostics } from './model/diagnostics/print';
export { report } from './model/diagnostics/report';
export { complain } from './model/draft/complain';
export { linksOf, postpone } from './model/draft/links';
export { misfits, type Shape, WHEN } from './model/errors/shape';
export { describeDeclaration, locate } from './model/errors/site';
export { hostOf, onExit } from './model/host/host';
export { hasUnloaded, twinsSeenFrom } from './model/schema/commands';
export { findRef, refText, unknownRef } from './model/schema/refs';
export type { Fix } from './model/state/fields';
export { defaultOf, fresh } from './model/state/fields';
export { globalState } from './model/state/handle';
export { isSameValue } from './model/state/plain-data';
export { createState, invalidate, parsesEnded } from './model/state/state';
export type { CallbackDeclaration, Group, Site, Target } from './records/declarations';
export type { CommonSpec, Kind, Spec, Verdict, When } from './records/spec';
export type { ClassHooks, Draft, Run, State } from './records/state';
export type { Output } from './records/value-type';
export { commandOf } from './stages/build/groups';
export type {
  Among,
  ByType,
  Collected,
  FlagSpec,
  FlagValue,
  Negated,
  OptionSpec,
  PositionalSpec,
  Seen,
  Timing,
  TypedSpec,
  Unset,
} from './stages/declare/inference';
