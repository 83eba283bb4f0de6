export const HELP_ENGLISH = {};
