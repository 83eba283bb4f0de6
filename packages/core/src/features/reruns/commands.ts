import { quote, remember } from '@argloom/base';
import type { CommandDeclaration } from '../../records/declarations';
import type { State } from '../../records/state';
import { type Declared, evidenceOfRerun, noteMerge } from './evidence';

const declaredCommand = ({ site, parses, spec }: CommandDeclaration): Declared => ({
  site,
  parses,
  key: spec?.key,
  spec: () => spec,
});

/** Forgets each command's declaration that a later run of the same module has made again. */
export function dropCopies(state: State): void {
  const declared = state.commands?.declared ?? [];
  const latest = new Map<string, CommandDeclaration>();
  const kept = declared.toReversed().filter((declaration) => {
    const { load, name } = declaration.spec ?? {};
    const later = remember(latest, `${!load} ${name}`, () => declaration);
    const pair = [declaredCommand(declaration), declaredCommand(later)] as const;
    if (later === declaration || !evidenceOfRerun(...pair)) return true;
    noteMerge(state, `the command ${quote(String(name))}`, ...pair);
    return false;
  });
  if (kept.length < declared.length) declared.splice(0, Infinity, ...kept.reverse());
}
