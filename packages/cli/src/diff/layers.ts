// The changes of an argument that only a variable, a config file or a prompt meets.

import type { ArgumentInfo } from 'argloom';
import { type Remark, remark } from './changes';
import { configKeysOf } from './config-keys';
import type { Pair } from './match';
import { isConfigFile } from './plugin-settings';
import { hasHook } from './plugins';
import { givenIndirectly } from './precedence';

export function changedId({ old, now, ...versions }: Pair): Remark[] {
  if (old.id === now.id) return [];
  // Another plugin that gives values may know an argument only by its id.
  const suppliers = versions.after.schema.plugins?.filter(({ hooks }) => hooks.includes('values'));
  if (configKeysOf(now).includes(old.id) && suppliers?.every(isConfigFile))
    return [{ code: 'id-changed', text: `has the new id '${now.id}', and its old name still works` }];
  const text = `has the new id '${now.id}', which config files have to follow`;
  return [{ code: hasHook(versions, 'values') ? 'lower-layers-changed' : 'id-changed', text }];
}

export const changedSection = ({ old, now, ...versions }: Pair): Remark[] =>
  remark(
    old.command !== now.command && hasHook(versions, 'values'),
    'lower-layers-changed',
    `now belongs to ${now.command ? `'${now.command}'` : 'the program'}, which config files have to follow`,
  );

const splitsItems = ({ variadic, multiple, type }: ArgumentInfo) => type.name === 'list' && !multiple && !!variadic;

export const changedSplitting = ({ old, now, ...versions }: Pair): Remark[] =>
  remark(
    old.type.name === 'list' && splitsItems(old) !== splitsItems(now) && hasHook(versions, 'values'),
    'lower-layers-changed',
    `${splitsItems(now) ? 'now' : 'no longer'} splits each item of an array in a config file`,
  );

export function addedNegation({ old, now, ...versions }: Pair): Remark[] {
  if (now.kind !== 'option' || old.negations.length || !now.negations.length) return [];
  const code = givenIndirectly(versions).has(old.key) ? 'lower-layers-changed' : 'negation-added';
  return [{ code, text: "is now turned off by 'false' in a variable, a file or a subset" }];
}

export const lostPrompt = ({ old, now, ...versions }: Pair): Remark[] =>
  remark(
    old.required === true && now.required !== true && hasHook(versions, 'missing'),
    'lower-layers-changed',
    'is no longer asked for when it is missing',
  );

export const changedSecrecy = ({ old, now, ...versions }: Pair): Remark[] =>
  remark(
    old.secret !== now.secret && now.env && hasHook(versions, 'variable'),
    'lower-layers-changed',
    `is ${now.secret ? 'now' : 'no longer'} a secret, for which a plugin may read another variable`,
  );
