// What the decorators build on. None of it is public.
export { command } from './commands/router';
export { defaultOf, fresh } from './declare/define';
export type { Collected, FlagSpec, FlagValue, Seen, Timing, TypedSpec } from './declare/fields';
export { misfits, WHEN } from './declare/shape';
export { describeDeclaration, locate, type Site } from './declare/site';
export type { CommonSpec, Kind, NamedValueSpec, PlaceSpec, Spec, ValueSpec, Verdict, When } from './declare/spec';
export {
  type CallbackDeclaration,
  createState,
  type Group,
  invalidate,
  type State,
  shared,
  type Target,
} from './declare/state';
export { compareText } from './output/text';
export { bindFunctions, type RegistryFunctions } from './registry';
export { linksOf } from './schema/argument';
export { commandOf } from './schema/build';
export { complain, type Draft } from './schema/draft';
export { addTo, isWithin } from './schema/model';
export { findRef, refText, unknownRef, waitsForLoad } from './schema/refs';
export type { Output } from './types/value-type';
