// What `mount` tells `main` and `invoke`, and they it.

/** A key of a registry's `memory`: commander reads the line, and the stages run inside its parse. */
export const READ_BY_COMMANDER = 'argloom.mounted';

/** Another: `main` knows of the mount, and has clean-ups to finish before the process may end. */
export const UNDER_MAIN = 'argloom.under-main';

/** A key of the global registry's `memory`: the set of the calls of `main` that are running, of any copy of argloom. */
export const MAIN_SCOPES = 'main scopes';

/** The key of the exit code, on what is thrown where commander has printed its last words and would end the process. */
export const ENDS_WITH = Symbol.for('argloom.ends-with');
