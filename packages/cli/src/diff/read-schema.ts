import { readText } from '@argloom/config/files/read-text';
import { quote, type SchemaInfo, UsageError } from 'argloom';
import { misfitIn } from './format';

/** Reads what `argloom docs --format json` or `schema()` wrote, however a shell's redirection encoded it. */
export function readSchema(file: string): SchemaInfo {
  const tip = "make one with 'argloom docs ENTRY --format json'";
  let data: { formatVersion?: unknown } | null;
  try {
    data = JSON.parse(readText(file));
  } catch (error) {
    throw new UsageError(`${quote(file)} cannot be read as JSON: ${(error as Error).message}`, { tip });
  }
  const version = data?.formatVersion;
  if (typeof version === 'number' && version > 1) {
    throw new UsageError(`${quote(file)} has formatVersion ${version}, and this argloom reads only 1`, {
      tip: 'update argloom',
    });
  }
  const wrong = version === 1 ? misfitIn(data) : 'formatVersion';
  if (wrong) throw new UsageError(`${quote(file)} is not a schema: '${wrong}' is missing or wrong`, { tip });
  return data as SchemaInfo;
}
