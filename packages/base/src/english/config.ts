export const CONFIG_ENGLISH = {};
