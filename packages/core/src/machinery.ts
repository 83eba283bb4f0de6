// What the decorators build on. None of it is public.

export { linksOf } from './build/argument';
export { commandOf } from './build/build';
export { complain } from './build/draft';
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
export { createState, invalidate, shared } from './declare/state';
export { misfits, type Shape, WHEN } from './errors/shape';
export { describeDeclaration, locate } from './errors/site';
export type { CallbackDeclaration, Group, Site, Target } from './records/declarations';
export type { CommonSpec, Kind, Spec, Verdict, When } from './records/spec';
export type { Draft, State } from './records/state';
export type { Output } from './records/value-type';
export { bindFunctions, type RegistryFunctions } from './registry';
export { isWithin } from './schema/commands';
export { findRef, refText, unknownRef, waitsForLoad } from './schema/refs';
