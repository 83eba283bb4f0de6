const OWN_HOOK = 'argloom.own-hook';

/**
 * Marks a hook of one of argloom's plugins, so that a launcher knows what it would do. The mark is on the function, as
 * a plugin that a program has spread and changed keeps its name.
 */
export function ownHook<Hook extends object>(hook: Hook): Hook {
  return Object.assign(hook, { [OWN_HOOK]: true });
}

export function isOwnHook(hook: object): boolean {
  return OWN_HOOK in hook;
}
