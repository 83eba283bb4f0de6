import { cancelAtExit, ownTexts, runAtExit, sayOfPluginArgument } from '@argloom/base';
import {
  choice,
  type Introspection,
  introspect,
  option,
  type Plugin,
  printable,
  type Registry,
  SchemaError,
} from 'argloom';
import { gather } from './gather';
import { renderText } from './text';

/** What `report` can be told. */
export interface ReportOptions {
  /** `'text'` by default. */
  format?: 'text' | 'json' | undefined;
  /** A private registry whose arguments to report, instead of the global one's. */
  registry?: Registry | undefined;
}

const LATEST = 'report latest parse';

function render(inside: Introspection, format: unknown): string {
  if (format === 'text') {
    const speaker = inside.speaker();
    const voice = { ...speaker.voice(), mask: speaker.mask() };
    return renderText(gather(inside, voice), voice);
  }
  // One line, for a log. `printable` escapes what is unsafe on a terminal as `\uXXXX`, which is still valid JSON.
  if (format === 'json') return `${printable(JSON.stringify(gather(inside)))}\n`;
  throw new SchemaError([`report(): 'format' must be 'text' or 'json'`]);
}

/**
 * The arguments with their values and sources, then the reportable values, then the timers. Call it after `parse`. A
 * secret is masked, and so is its text inside any other value. One of up to three characters is masked only where it is
 * the whole value. The text is in the language of `messages`, and the JSON is always in English.
 */
export function report({ format = 'text', registry }: ReportOptions = {}): string {
  return render(introspect(registry), format);
}

/**
 * Adds `--report[=json]`, which prints the report to standard error when the program ends.
 *
 * A report that waits for the exit keeps its registry in memory. So if more than ten registries have one waiting, as in
 * a server that makes one for each request, the oldest is printed at once. With a host's own `onExit`, all of them
 * wait.
 */
export function reportOption(): Plugin {
  const texts = ownTexts({
    help: sayOfPluginArgument('reportOptionHelp'),
    valueName: sayOfPluginArgument('formatPlaceholder'),
  });
  return {
    name: 'reportOption',
    arguments: { report: option({ type: choice(['text', 'json']), implicitValue: 'text', ...texts }) },
    parsed(context) {
      const inside = introspect(context);
      const own = inside.argument('report')?.key;
      const { value: format } = inside.values().find(({ key }) => key === own) ?? {};
      inside.memory.set(LATEST, context);
      cancelAtExit(inside.memory);
      if (!format) return;
      const print = () => {
        // If the program has parsed again since, this report is out of date, and the later parse decides what is
        // printed.
        if (inside.memory.get(LATEST) === context) inside.host.err(render(inside, format));
      };
      if (inside.host.replaced().onExit) inside.host.onExit(print);
      else runAtExit(inside.memory, print, inside.host.onExit);
    },
  };
}
