import type { Voice } from '@argloom/base';
import type { ArgumentInfo, Introspection, Source } from 'argloom';
import { reportables, timers } from './records';
import { type Json, toJson } from './to-json';

/**
 * What `report({ format: 'json' })` holds, on one line. It is valid JSON whatever the values are.
 *
 * A bigint, `NaN`, an infinity, a URL and a date become text, `undefined` becomes `null`, and a set becomes an array. A
 * map becomes an object if its keys are text, and pairs otherwise. A cycle becomes `"[circular]"`, and an object that
 * throws when it is read becomes `"[unreadable]"`.
 */
export interface ReportData {
  /** The version of this format. */
  readonly formatVersion: 1;
  /** The program's name. */
  readonly program: string;
  /** The program's version, if it has one. */
  readonly version: string | null;
  /** The chosen command, if there is one. */
  readonly command: string | null;
  /** The global arguments and the chosen command's, in help order. */
  readonly arguments: readonly {
    /** The argument's id. */
    readonly id: string;
    /** Present on an argument that shadows another with its id: the command that declares it. */
    readonly command?: string;
    /** What its field holds, with secrets masked. */
    readonly value: Json;
    /** The value as it would be typed, if it has such a form. */
    readonly text: string | null;
    /** What `isSet` says of it. */
    readonly set: boolean;
    /** Where the value came from, as `sourceOf` tells it. */
    readonly source: Source;
  }[];
  /** What was given to `reportable`. */
  readonly values: readonly { readonly name: string; readonly value: Json }[];
  /** Each `timer`, with its time so far in nanoseconds. */
  readonly timers: readonly { readonly name: string; readonly ns: number; readonly running: boolean }[];
}

/** `voice` words what stands for a value that cannot be shown. */
export function gather(inside: Introspection, voice: Voice = {}): ReportData {
  const schema = inside.schema();
  const conceal = inside.concealer();
  const described = new Map(schema.arguments.map((argument) => [argument.key, argument]));
  const values = inside.values();
  const shown = values.flatMap(({ key }) => described.get(key) ?? []).filter(({ builtin }) => !builtin);
  const sharesId = (argument: ArgumentInfo) => shown.some((other) => other !== argument && other.id === argument.id);
  return {
    formatVersion: 1,
    program: schema.name,
    version: schema.version ?? null,
    command: inside.command() || null,
    arguments: values.flatMap(({ key, value, text, isSet, source }) => {
      const argument = described.get(key);
      if (!argument || argument.builtin) return [];
      return {
        id: argument.id,
        ...(argument.shadows && argument.command && sharesId(argument) && { command: argument.command }),
        value: toJson(value, conceal, voice),
        text: text === undefined ? null : conceal(text),
        set: isSet,
        source: 'file' in source && source.file ? { ...source, file: conceal(source.file) } : source,
      };
    }),
    values: reportables().map(([name, value]) => ({ name: conceal(name), value: toJson(value, conceal, voice) })),
    timers: timers().map(([name, { ns, running }]) => ({ name: conceal(name), ns, running })),
  };
}
