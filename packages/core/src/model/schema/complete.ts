/**
 * `T` with every field written out, so that the compiler asks for one that `T` gains. An optional field may be
 * `undefined`, and is then dropped from the description.
 */
export type Complete<T> = {
  readonly [Name in keyof Required<T>]: T[Name] extends readonly (infer Item extends object)[]
    ? readonly Complete<Item>[]
    : T[Name];
};
