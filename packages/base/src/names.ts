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

/** Whether `command` is `ancestor` or lies under it. */
export const isUnder = (command: string, ancestor: string): boolean =>
  !ancestor || `${command} `.startsWith(`${ancestor} `);

/** The word that chooses a command: `add` for `remote add`. */
export const lastWord = (name: string): string => name.slice(name.lastIndexOf(' ') + 1);

/** The name of the command above: `remote` for `remote add`, and the empty name for `remote`. */
export const parentName = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf(' ')));
