// A launcher copies each of the core's records by a table with a row for every field, so a new field does not compile
// until somebody has decided whether a launcher needs it.

interface Rebuilt {
  readonly rebuilt: string;
}

/**
 * What becomes of one field:
 * - A function gives what is stored, as JSON.
 * - `rebuilt(how)` stores nothing, as `revive.ts` can work the field out.
 * - A text says why a launcher does without the field. Reading it there throws.
 */
type Row<Source> = ((source: Source) => unknown) | Rebuilt | string;

export type Table<Source> = { readonly [Field in keyof Required<Source>]: Row<Source> };

export const rebuilt = (how: string): Rebuilt => ({ rebuilt: how });

export const IN_HELP = 'only help shows it, and help is stored as finished pages';
export const AFTER_SCAN = 'it counts only after the scan, when a launcher has answered or started the program';

type FieldsWith<Rows, Kind> = { [Field in keyof Rows]: Rows[Field] extends Kind ? Field : never }[keyof Rows];
type Copier<Stored = unknown> = (source: never) => Stored;

/** What a table stores. */
export type Copy<Rows> = {
  readonly [Field in FieldsWith<Rows, Copier>]: Rows[Field] extends Copier<infer Stored> ? Stored : never;
};

/** The fields that a revived record has to have, even where they are `undefined`. */
export type Held<Source, Rows> = { [Field in FieldsWith<Rows, Copier | Rebuilt> & keyof Source]: Source[Field] };

/** Runs a table's rows. A missing row is an error at the table itself, and `Partial` spares a second one here. */
export function copy<Source, Rows extends Partial<Table<Source>>>(source: Source, table: Rows): Copy<Rows> {
  const stored = Object.entries<Row<Source> | undefined>(table).flatMap(([field, row]) =>
    typeof row === 'function' ? [[field, row(source)]] : [],
  );
  return Object.fromEntries(stored);
}

/** JSON would turn infinity into `null`. No line or terminal can tell the largest number from it. */
export const finite = (number: number | undefined): number | undefined =>
  number === Infinity ? Number.MAX_VALUE : number;

// Every start of a launcher reads past the recording, so what is false or empty is left out of it.

export const ifTrue = (value: unknown): true | undefined => (value ? true : undefined);

/** The list or the record, unless it holds nothing. */
export const ifAny = <T extends object>(parts: T): T | undefined =>
  Object.values(parts).some((part) => part !== undefined) ? parts : undefined;
