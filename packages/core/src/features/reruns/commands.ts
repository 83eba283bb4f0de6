import { remember } from '@argloom/base';
import type { CommandDeclaration } from '../../records/declarations';
import { evidenceOfRerun } from './evidence';

/** Forgets each declaration that a later run of the same module has made again. */
export function dropCopies(declared: CommandDeclaration[]): void {
  const origin = ({ site, parses, spec }: CommandDeclaration) => ({ site, parses, key: spec?.key });
  const latest = new Map<string, CommandDeclaration>();
  const kept = declared.toReversed().filter((declaration) => {
    const later = remember(latest, `${!declaration.spec?.load} ${declaration.spec?.name}`, () => declaration);
    return later === declaration || !evidenceOfRerun(origin(declaration), origin(later));
  });
  if (kept.length < declared.length) declared.splice(0, Infinity, ...kept.reverse());
}
