/** Whether `command` is `ancestor` or lies under it. */
export const isUnder = (command: string, ancestor: string): boolean =>
  !ancestor || `${command} `.startsWith(`${ancestor} `);

/** The word that chooses a command: `add` for `remote add`. */
export const lastWord = (name: string): string => name.slice(name.lastIndexOf(' ') + 1);

/** The name of the command above: `remote` for `remote add`, and the empty name for `remote`. */
export const parentName = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf(' ')));
