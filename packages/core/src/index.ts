export { printable, quote, suggest } from '@argloom/base';
export { flag, option, positional, type Values } from './declare/fields';
export { ref } from './declare/ref';
export { SchemaError, StageError, UsageError } from './errors/errors';
export * from './global';
export type { ParseOptions } from './parse/parse';
export type { ArgumentValue, Introspection } from './queries/introspect';
export type { Preview } from './queries/preview';
export type { Occurrence } from './queries/queries';
export type { Rehearsal } from './queries/rehearsal';
export type { RecordedField, RecordedLine, Replayed } from './queries/replay';
export type { Diagnostic, DiagnosticCode } from './records/diagnostic';
export type { HelpEntry, HelpPage, HelpSection } from './records/help-page';
export type { Host } from './records/host';
export type { ArgumentInfo, CommandInfo, RelationInfo, SchemaInfo } from './records/info';
export type {
  Answer,
  DeclaredName,
  Field,
  FileWord,
  Plugin,
  PluginContext,
  Problem,
  SuppliedValue,
  Variable,
  WordContext,
  WordReading,
} from './records/plugin';
export type { FieldRef, Ref } from './records/ref';
export type { HelpSettings, Settings } from './records/settings';
export type { Source } from './records/source';
export type {
  Adjustment,
  Candidate,
  CommandSpec,
  GroupAdjustment,
  GroupOptions,
  GroupRef,
  Phase,
  SetRule,
  Verdict,
  When,
} from './records/spec';
export type { Trace, TraceEntry } from './records/trace';
export type { CollectionType, Type, TypeInfo, ValueType } from './records/value-type';
export { introspect } from './registry';
export { boolean } from './types/boolean';
export { choice } from './types/choice';
export { list, pairs } from './types/collection';
export { date } from './types/date';
export { path, url } from './types/location';
export { bigInteger, float, integer } from './types/number';
export { bytes, duration } from './types/quantity';
