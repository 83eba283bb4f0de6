export { printable, quote } from '@argloom/base';
export * from './api/global';
export type { ArgumentValue, Introspection } from './api/introspect/introspect';
export type { Preview } from './api/introspect/preview';
export type { Rehearsal } from './api/introspect/rehearsal';
export type { RecordedField, RecordedLine, Replayed } from './api/introspect/replay';
export type { Occurrence } from './api/queries';
export { introspect } from './api/registry';
export { suggest } from './api/suggest';
export { SchemaError, StageError, UsageError } from './model/errors/errors';
export { boolean } from './model/types/boolean';
export { choice } from './model/types/choice';
export { list, pairs } from './model/types/collection';
export { date } from './model/types/date';
export { json } from './model/types/json';
export { path, url } from './model/types/location';
export { bigInteger, float, integer } from './model/types/number';
export { bytes, duration } from './model/types/quantity';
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
export type { DiagnosticsSettings, HelpSettings, Messages, Settings } from './records/settings';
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
export { ref } from './stages/declare/define';
export { flag, option, positional, type Values } from './stages/declare/fields';
export type { ParseOptions } from './stages/parse/parse';
