import { quote } from 'argloom';
import { entryIn } from '../load/launched';
import { relativePaths } from '../load/paths';
import { makeLauncher, programOf, readIfThere } from './make';

function faultOf(options: { entry: string; timeout: number }, file: string): string | undefined {
  const found = readIfThere(file);
  if (found === undefined) return `there is no launcher at ${quote(file)}`;
  if (entryIn(found) === undefined) return `${quote(file)} is not a launcher`;
  // Git may have changed the line endings.
  const isFresh = found.replaceAll('\r\n', '\n') === makeLauncher(options, file).text;
  return isFresh
    ? undefined
    : `the launcher ${quote(file)} is stale: the program or argloom has changed since it was written`;
}

/** What `check` says of a launcher that is not the one that would be written now. For a fresh one, nothing. */
export function staleness(options: { entry: string; timeout: number }, file: string) {
  const fault = faultOf(options, file);
  const remedy = `argloom launcher ${relativePaths(programOf(options.entry))} --out ${file}`;
  return fault ? [{ code: 'stale-launcher' as const, message: fault, place: file, tip: `run '${remedy}'` }] : [];
}
