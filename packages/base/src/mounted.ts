/** The key in a registry's `memory` by which `mount` tells `main` that commander reads the line and runs the stages. */
export const READ_BY_COMMANDER = 'argloom.mounted';
