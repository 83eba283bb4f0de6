/** Every word that a line can name an argument by: those of today, and its former ones. */
export const everyNameOf = (argument: {
  readonly names: readonly string[];
  readonly formerly?: readonly string[] | undefined;
}): string[] => [...new Set([...argument.names, ...(argument.formerly ?? [])])];

/** Every variable that can set an argument. Of those in one layer, the first wins. */
export const variablesOf = ({
  env,
  variables,
}: {
  readonly env?: string | undefined;
  readonly variables?: readonly string[] | undefined;
}): readonly string[] => variables ?? (env ? [env] : []);

/** Whether a name can be typed as one word and told apart from its value. */
export function isWellFormed(name: unknown): boolean {
  return typeof name === 'string' && /^(?!-)[!-<>-~\xa1-\uffff]+$/.test(name);
}
