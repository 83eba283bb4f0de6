export const RUNNING_ENGLISH = {};
