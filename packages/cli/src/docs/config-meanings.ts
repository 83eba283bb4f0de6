// What a key of the config file may hold, as JSON Schema. The same file has to do under each of the program's commands.

import {
  choose,
  type Meaning,
  needsTable,
  opensSection,
  preferExact,
  RANK,
  type Section,
  takesTable,
} from '@argloom/config/keys/meaning';
import type { ArgumentInfo } from 'argloom';
import { anyOf, type JsonSchema } from './config-types';

interface Program {
  /** The commands that a line can choose. */
  readonly commands: readonly string[];
  /** Whether unknown keys are accepted. */
  readonly isOpen: boolean;
  argumentRef(argument: ArgumentInfo): JsonSchema;
  sectionRef(sections: readonly Section[]): JsonSchema;
}

const NO_TABLE = { not: { type: 'object' } };

function allOf(forms: readonly JsonSchema[]): JsonSchema {
  const distinct = [...new Map(forms.map((form) => [JSON.stringify(form), form])).values()];
  return distinct.length > 1 ? { allOf: distinct } : (distinct[0] ?? {});
}

/** Whether an editor should complete the key, which it should not for an alias or a former name. */
export const isOffered = ({ named, started, inner }: Meaning): boolean =>
  [...named, ...started].some(({ kind }) => kind === 'id') || inner.some(({ prefix }) => !prefix);

/** What the key must hold as the value of an argument, if it gives one under `command`. */
function valueUnder(meaning: Meaning, command: string, { argumentRef }: Program): JsonSchema[] {
  const [given, other] = preferExact(choose(meaning, command), meaning.key);
  if (!given) return [];
  if (other) return [{ type: 'null' }];
  const { argument, rank } = given;
  if (rank !== RANK.former) return [argumentRef(argument)];
  const description = argument.hidden ? undefined : `Deprecated: use '${argument.id}'`;
  return [{ deprecated: true, description, allOf: [argumentRef(argument)] }];
}

export function meaningSchema(meaning: Meaning, program: Program): JsonSchema {
  const { named, inner } = meaning;
  const [only, other] = named;
  const commands = only && !other && !inner.length ? [innermost(only.section, only.argument)] : program.commands;
  const values = commands.flatMap((command) => valueUnder(meaning, command, program));
  if (!inner.length) return allOf(values);
  const section = () => program.sectionRef(inner);
  if (!only) return program.isOpen && !needsTable(meaning, false) ? anyOf([NO_TABLE, section()]) : section();
  const opening = commands.filter((command) => opensSection(meaning, command));
  if (!opening.length) return allOf(values);
  // Under these commands any table is read as the section, even where the argument has a use for one.
  const mayPassTable = !values.length || named.some(({ argument }) => takesTable(argument.type));
  const asValue = commands.flatMap((command) =>
    opening.includes(command) ? [] : valueUnder(meaning, command, program),
  );
  return anyOf([allOf(mayPassTable ? [...values, NO_TABLE] : values), allOf([section(), ...asValue])]);
}

/** The command under which both a section and its argument apply. */
const innermost = ({ command: a }: Section, { command: b }: ArgumentInfo) => (a.length > b.length ? a : b);
