/** Whether `command` is `ancestor` or lies under it. */
export const isUnder = (command: string, ancestor: string): boolean =>
  !ancestor || `${command} `.startsWith(`${ancestor} `);

/** The word that chooses a command: `add` for `remote add`. */
export const lastWord = (name: string): string => name.slice(name.lastIndexOf(' ') + 1);
