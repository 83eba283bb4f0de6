/** Marks what `invoke` throws in place of ending the process, which `main` must not take for a failure. */
export const EXITED = Symbol.for('argloom.exited');
