import { folderOf, itemsIn, recordOf } from '../../features/modules/items';
import type { Entry } from '../../records/run';
import type { Run } from '../../records/state';
import { cannotSpell } from './values';

/** On a line, a module's name counts from the working directory. One that a config file elsewhere gave is spelled by its file. */
export function withModulesLocated(run: Run, entries: readonly Entry[]): Entry[] {
  const elsewhere = itemsIn(run).items.filter(
    ({ folder, name }) => folder !== folderOf() && !/^(\w:)?[\\/]/.test(name),
  );
  return entries.map((entry) => {
    const { argument, text } = entry;
    const { separator } = argument.type.info;
    // A `load` that takes no source cannot depend on it.
    if (!text || !((argument.spec.load?.length ?? 0) > 1)) return entry;
    const locate = (name: string) => {
      const item = elsewhere.find((one) => one.argument === argument && one.name === name);
      if (!item) return name;
      return recordOf(run, item)?.location ?? cannotSpell(argument, "its module is found from a config file's folder");
    };
    const parts = (separator ? (entry.parts ?? text.split(separator)) : [text]).map(locate);
    return { ...entry, text: parts.join(separator), parts: separator ? parts : undefined };
  });
}
