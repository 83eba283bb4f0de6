// argloom's own flags: `--help`, `--help-all` and `--version`.

import { ownTexts, sayInHelp } from '@argloom/base';
import { isAdvanced, isMarkedAdvanced } from '../../model/schema/names';
import type { Fields } from '../../model/state/fields';
import type { Argument } from '../../records/schema';
import type { Spec } from '../../records/spec';
import type { Draft } from '../../records/state';

/** Makes the flags that the settings and the program's `groups` call for, with `create`, and enters them in the draft. */
export function addOwnFlags(
  draft: Draft,
  groups: readonly Argument[][],
  create: (fields: Fields) => Argument[],
): Argument[] {
  const { help, version } = draft.settings;
  const hasAdvanced = groups.some((members) => members.some(isMarkedAdvanced));
  const flag = (id: 'helpFlagHelp' | 'helpAllFlagHelp' | 'versionFlagHelp', spec?: Spec) =>
    ({ kind: 'flag', spec: { ...spec, ...ownTexts({ help: sayInHelp(id) }) } }) as const;
  const own = create({
    ...(help !== false && { help: flag('helpFlagHelp', { short: 'h' }) }),
    ...(help !== false && hasAdvanced && { helpAll: flag('helpAllFlagHelp') }),
    ...(version !== undefined && { version: flag('versionFlagHelp') }),
  });
  const named = (name: string) => own.find(({ field }) => field === name);
  draft.helpFlag = named('help');
  draft.helpAllFlag = named('helpAll');
  draft.versionFlag = named('version');
  return own;
}

/** `adjust` may have hidden or excluded every advanced argument, and `--help-all` then has nothing to add. */
export function withoutIdleFlags(draft: Draft, groups: readonly Argument[][], own: Argument[]): Argument[] {
  const { helpAllFlag } = draft;
  if (!helpAllFlag || (!helpAllFlag.excluded && groups.flat().some(isAdvanced))) return own;
  draft.helpAllFlag = undefined;
  return own.filter((argument) => argument !== helpAllFlag);
}
