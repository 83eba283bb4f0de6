// What happens where a launcher is asked for more than it has recorded.

/** Thrown where only the program can tell. */
export class Unsure {}

/** Thrown where the line has come to a lazy command, and has to be read again with that command's schema. */
export class Unloaded {
  constructor(readonly command: string) {}
}

/** Stands for any function of the program. */
export function askProgram(): never {
  throw new Unsure();
}

const REFUSING = new Proxy(
  {},
  {
    get(_, field) {
      throw new Error(`the launcher's recording does not hold the field '${String(field)}'`);
    },
  },
);

/**
 * Makes some fields of a record stand for all of it. Reading any other field throws, where `undefined` would make the
 * launcher misread the line. For a user, the launcher then starts the program; in the tests, the error is a failure.
 */
export const onlyWith = <T extends object>(fields: { [Field in keyof T & string]?: T[Field] | undefined }): T =>
  Object.setPrototypeOf(fields, REFUSING);
