/** Where a value came from. `file` and `line` are present when a file held it. */
export type Source =
  | { readonly kind: 'argv'; readonly index: number; readonly file?: string; readonly line?: number }
  | { readonly kind: 'subset'; readonly parent: string }
  | { readonly kind: 'env'; readonly variable: string; readonly file?: string; readonly line?: number }
  | { readonly kind: 'config'; readonly file: string; readonly key: string; readonly line?: number }
  | { readonly kind: 'default' };

/** The source of a value from a layer below the line: a variable or a config file. */
export type LowerSource = Extract<Source, { kind: 'env' | 'config' }>;
