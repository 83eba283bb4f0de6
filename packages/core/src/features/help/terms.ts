import { placeholderOf } from '../../model/schema/names';
import { arityOf } from '../../model/schema/spec-rules';
import type { Argument } from '../../records/schema';

/** Such as `<X> <X>` or `<FILE> [<FILE>...]`. */
function variadicValues(argument: Argument): string {
  const { min, max } = arityOf(argument.spec);
  const placeholder = placeholderOf(argument);
  const needed = argument.needsValue ? min : 0;
  const owed = needed > 4 ? [`${placeholder}{${needed}}`] : new Array(needed).fill(placeholder);
  return [...owed, ...(max > needed ? [`[${placeholder}${max > needed + 1 ? '...' : ''}]`] : [])].join(' ');
}

/** How an argument is typed, such as `-p, --port <PORT>`. */
export function termOf(argument: Argument, names: readonly string[]): string {
  const { kind, spec } = argument;
  const placeholder = placeholderOf(argument);
  const repeats = argument.collects ? '...' : '';
  if (kind === 'positional') {
    const dashes = spec.takes === 'after-dashes' ? '-- ' : '';
    const dots = spec.multiple ? '...' : '';
    if (spec.required) return dashes + placeholder + dots;
    return dashes ? `[-- ${placeholder.slice(1, -1)}...]` : `[${placeholder.slice(1, -1)}]${dots}`;
  }
  if (spec.variadic) return `${names.join(', ')} ${variadicValues(argument)}`;
  const joint = names.at(-1)?.startsWith('--') ? '=' : '';
  const value =
    kind === 'flag' ? '' : spec.implicitValue === undefined ? ` ${placeholder}` : `[${joint}${placeholder}]`;
  return `${names.join(', ')}${value}${repeats}`;
}
