import { type Part, sayOfConfig, sayOfContent, sayOfFormat } from '@argloom/base';
import { FileError } from './file-error';
import { DEEPEST_CONFIG, MOST_VALUES } from './limits';

/** A number, a date, a boolean or a string of a config file. */
export interface Scalar {
  readonly kind: 'scalar';
  /** Its value, in a form that the matching type reads. */
  readonly text: string;
  /** How the file spells it, such as `1.10` for 1.1; `undefined` where that cannot be told. */
  readonly written: string | undefined;
  /** The number or the boolean that it is in its format. */
  readonly value?: number | bigint | boolean | undefined;
  /** Whether a parser worked it out, so that the file holds no spelling of it. */
  readonly isComputed?: boolean | undefined;
  /** Whether it is a text to its format, but is written as other formats write a number. */
  readonly mayBeNumber?: boolean | undefined;
  /** The `Date` or the `bigint` that a JavaScript config holds here. */
  readonly original?: unknown;
}

export interface Member {
  readonly key: string;
  readonly line: number | undefined;
  readonly value: Tree;
  /** Whether the key may be spelled otherwise in the file, such as `1.10` for `1.1`. */
  readonly isKeyAmbiguous?: boolean | undefined;
  /** Whether a YAML alias repeats the value elsewhere. */
  readonly isReused?: boolean | undefined;
  /** Whether the value has a YAML anchor, at any depth. */
  readonly holdsAnchor?: boolean | undefined;
}

interface Container {
  /** The object or the array that a JavaScript config holds here. */
  readonly original?: unknown;
  /** The piece of a JSON file that holds it, with any comments. */
  readonly source?: string;
}

export interface Table extends Container {
  readonly kind: 'table';
  readonly members: Member[];
}

export interface Items extends Container {
  readonly kind: 'array';
  readonly items: Tree[];
}

/** A value of a JavaScript config that is not data. Only `json()` takes one. */
export interface Opaque {
  readonly kind: 'opaque';
  readonly original: unknown;
  /** What it is, for a message, such as `a function`. */
  readonly name: Part;
  /** Whether it leads back to a table or an array around it. */
  readonly isCycle?: boolean;
}

/** A config file's content, whatever its format. */
export type Tree = Scalar | Table | Items | Opaque | { readonly kind: 'null' };

const FOUND = { scalar: 'foundSingleValue', array: 'foundArray', table: 'foundTable', null: 'foundNull' } as const;

/** What a message calls a value that stands where another kind was expected. */
export const foundName = (tree: Tree): Part => (tree.kind === 'opaque' ? tree.name : sayOfConfig(FOUND[tree.kind]));

export const stringScalar = (text: string): Scalar => ({ kind: 'scalar', text, written: text });

/** A number that is too large to be exact keeps its digits. */
export function numberScalar(value: number | bigint, written: string | undefined): Scalar {
  const isSafe = Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER;
  if (typeof value === 'bigint')
    return { kind: 'scalar', text: String(value), written, value: isSafe ? Number(value) : value };
  const isExact = isSafe && (value !== 0 || !/^[^exob]*[1-9]/i.test(written ?? ''));
  const text = isExact ? String(value) : (written?.replaceAll('_', '') ?? value.toExponential());
  return { kind: 'scalar', text, written, value };
}

export const tooDeep = (line?: number): FileError =>
  new FileError(sayOfFormat('configTooDeep'), { code: 'limit', line });

/** Refuses a file as soon as it has too many values, or nests them too deep. */
export function checkSize(values: number, depth: number, line?: number): void {
  if (depth > DEEPEST_CONFIG) throw tooDeep(line);
  if (values > MOST_VALUES) throw new FileError(sayOfFormat('configTooManyValues'), { code: 'limit', line });
}

export const unknownTag = (line: number): FileError =>
  new FileError(sayOfContent('unknownTag'), {
    line,
    tip: sayOfContent('unknownTagTip'),
  });
