import { BUILD } from '@argloom/base';
import {
  diagnostics,
  introspect,
  type RecordedField,
  type RecordedLine,
  type Registry,
  type Replayed,
  SchemaError,
  StageError,
} from 'argloom';
import { type Identity, identify, match } from './match';
import { type Packed, pack, unpack } from './pack';

/** What `snapshot` and `restore` can be told. */
export interface WorkerOptions {
  /** A private registry to use instead of the global one. */
  registry?: Registry | undefined;
}

/**
 * A parse as data that survives `postMessage` and JSON. It holds the secrets, and is for `restore` alone to look
 * inside.
 *
 * Defaults, computed or not, and values that the program has changed arrive as they are if they are plain data:
 * primitives, dates, URLs, regular expressions, arrays, sets, maps and plain objects. The worker makes anything else
 * anew, from the text, the declaration or `defaultFrom`. So if the program has adjusted such a default, the worker has
 * to `adjust` it too. If the program has changed such a value, `restore` throws a `SchemaError` in each worker that
 * declares the field.
 */
export interface Snapshot {
  /** The build of argloom that took it. No other can restore it, so a snapshot is not for storing. */
  readonly build: string;
}

interface Carried {
  /** Absent where the worker makes the value itself: from the recorded texts, its declaration or `defaultFrom`. */
  readonly value?: Packed;
  /** Whether the program changed the field since `parse`. */
  readonly isChanged?: boolean | undefined;
  /** Whether it changed the field, or adjusted its default, to something that cannot be sent. */
  readonly isLost?: true;
}

interface Contents extends Snapshot {
  readonly line: RecordedLine;
  readonly fields: readonly (Identity & Carried)[];
}

/** A field gets a copy of a default that is a collection, so the items are compared. */
function holdsOriginal({ value, original }: RecordedField): boolean {
  const [now, before] = [value, original].map((one) => (one instanceof Map ? [...one].flat() : one));
  if (Object.is(value, original)) return true;
  if (!Array.isArray(now) || !Array.isArray(before)) return false;
  return now.length === before.length && now.every((item, at) => Object.is(item, before[at]));
}

function carry(field: RecordedField): Carried {
  const isChanged = field.isChanged || undefined;
  if (field.isGiven && !isChanged) return {};
  const value = pack(field.value);
  if (value !== undefined) return { value, isChanged };
  return !isChanged && holdsOriginal(field) ? {} : { isLost: true, isChanged };
}

function receive(field: RecordedField, from: number, { value, isChanged, isLost }: Carried): Replayed {
  if (isLost && isChanged)
    throw new SchemaError([
      `the program changed '${field.id}' after parse(), or what its default is computed from, or a JavaScript config gave it, and it is no plain data, so it cannot be sent: change a copy, take the snapshot first, or give only data\n    ${field.declaredAt()}`,
    ]);
  if (isLost && holdsOriginal(field))
    throw new SchemaError([
      `the program changed the default of '${field.id}' to something that is no plain data: call adjust() in the worker too\n    ${field.declaredAt()}`,
    ]);
  if (value === undefined) return { from };
  // An equal default stays the worker's own object, which its code may compare by identity.
  const isEqual = JSON.stringify(pack(field.value)) === JSON.stringify(value);
  return { from, isChanged, value: isEqual ? field.value : unpack(value) };
}

/**
 * The latest parse, for `restore` in a worker or a child process. It holds the secrets, so send it as `workerData` or
 * as a message, and never on a command line or to a log.
 */
export function snapshot({ registry }: WorkerOptions = {}): Snapshot {
  const { line, fields } = introspect(registry).record();
  if ((registry?.diagnostics ?? diagnostics)().some(({ severity }) => severity === 'error'))
    throw new StageError('snapshot() cannot run: the line was refused, so go on only if each stage returns true');
  const identities = identify(fields);
  const contents = {
    build: BUILD,
    line,
    fields: fields.map((field, at) => ({ ...identities[at], ...carry(field) })),
  };
  // The copy shares no array with the program, and is the same by whichever way it travels.
  return JSON.parse(JSON.stringify(contents));
}

/**
 * Fills the fields and the queries from a `snapshot`. Import the modules that the worker needs first, including those
 * that an option's `load` brought in. Arguments, commands and refs that the worker lacks are passed over, and an
 * argument that only the worker declares keeps its default.
 *
 * The recorded texts go through their types again, but no `load`, `onParse`, validator or action runs. It returns a
 * promise only if a type or a `defaultFrom` does. It throws a `UsageError` if a type now refuses its text, as for a
 * file that has gone, and a `SchemaError` for a snapshot that another build of argloom took.
 */
export function restore(data: Snapshot, { registry }: WorkerOptions = {}): PromiseLike<void> | undefined {
  // The snapshots of 0.1.0 name no build.
  const { build = '0.1.0', line, fields } = Object(data) as Contents;
  if (!line || !Array.isArray(fields)) throw new SchemaError(['restore() takes what snapshot() returned']);
  if (build !== BUILD)
    throw new SchemaError([
      `restore() of argloom ${BUILD} was given a snapshot of argloom ${build}: use one build on both sides`,
    ]);
  return introspect(registry).replay(line, (own) =>
    match(own, fields).map((from, at) =>
      from === undefined ? undefined : receive(own[at] as RecordedField, from, fields[from]),
    ),
  );
}
