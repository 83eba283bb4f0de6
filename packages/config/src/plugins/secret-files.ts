import {
  MASK,
  type Part,
  placeIn,
  quote,
  remember,
  sayOfFile,
  sayOfSecretFile,
  sayShared,
  unicodePattern,
  variablesOf,
} from '@argloom/base';
import { type ArgumentInfo, introspect, type Plugin, type PluginContext, type Source, type Variable } from 'argloom';
import { envSource, FileError, reporting } from '../files/file-error';
import { checkNoOptions } from '../files/options';
import { fromHome, isMissing, readVerbatim } from '../files/read-text';
import { fold } from '../keys/key-names';

/** For each variable of a secret, the one that may name its file, unless that is another argument's own. */
function fileVariables(all: readonly ArgumentInfo[]): Map<string, string> {
  const taken = new Set(all.flatMap(variablesOf));
  const names = all.flatMap((argument) => (argument.secret ? variablesOf(argument) : []));
  return new Map(names.filter((name) => !taken.has(`${name}_FILE`)).map((name) => [name, `${name}_FILE`]));
}

/** One of a secret's variables, as one layer has it: set itself, through a file, or both. */
interface Giving {
  readonly variable: string;
  readonly direct: Partial<Variable> | undefined;
  readonly naming: Partial<Variable> | undefined;
}

function sourceOf({ variable, direct, naming }: Giving): Source & { kind: 'env' } {
  const { file, line } = (naming?.text ? naming : direct) ?? {};
  const name = naming?.text ? `${variable}_FILE` : variable;
  return file ? envSource(file, name, line) : { kind: 'env', variable: name };
}

function originOf(giving: Giving): Part {
  const source = sourceOf(giving);
  return placeIn({ ...source, name: source.variable });
}

/** Reports what the core reports for the variables themselves: a former name, and two spellings that differ. */
function checkNames(context: PluginContext, argument: ArgumentInfo, winner: Giving, losers: readonly Giving[]): void {
  const { key, env = '', formerly = [] } = argument;
  const letters = fold(winner.variable);
  const prefix = context.variablePrefix();
  const isFormer = prefix && letters !== fold(env) && formerly.some((name) => fold(prefix + name) === letters);
  if (isFormer && winner.naming?.text) {
    const subject = sayShared('theVariable', { variable: originOf(winner) });
    const message = sayShared('deprecated', { subject, reason: sayShared('useInstead', { name: `${env}_FILE` }) });
    context.report({ code: 'deprecated', severity: 'warning', message, argument: key, source: sourceOf(winner) });
  }
  const other = losers.find(
    ({ variable, naming }) => fold(variable) === letters && (naming?.text || '') !== (winner.naming?.text || ''),
  );
  if (!other) return;
  const { nearMisses = 'error' } = introspect(context).schema();
  if (nearMisses === 'allow') return;
  const message = sayShared('variablesDisagree', {
    variable: originOf(other),
    other: originOf(winner),
    name: quote(argument.label),
  });
  const severity = nearMisses === 'warn' ? 'warning' : 'error';
  context.report({
    code: 'near-miss',
    severity,
    message,
    tip: sayShared('unsetOne'),
    argument: key,
    source: sourceOf(other),
  });
}

const surelyPaths = () => [
  // Whatever starts as only a Windows path does: at a drive, a share, a variable or a folder with a backslash.
  /^([a-z]:[\\/]|\\\\[\w.?$-]+\\|%\w+%[\\/]|[.~]+\\)/i,
  unicodePattern('^[.~]*[\\\\/][\\p{L}\\w.\\\\/ -]*$'),
  unicodePattern('^[\\p{L}\\w.\\\\/-]+\\.[a-z]{2,6}$', 'i'),
];

/** It is an easy slip to put the secret itself where its file's name belongs, and the message must not repeat it then. */
const mayBeSecret = (file: string): boolean =>
  isMissing(file) && !surelyPaths().some((pattern) => pattern.test(file.replace(/^"|[" ]+$/g, '')));

function readSecret(file: string, variable: string, context: PluginContext): string {
  if (mayBeSecret(file))
    throw new FileError(sayOfFile('fileMissing'), { tip: sayOfSecretFile('secretFileMissingTip', { variable }) });
  const text = readVerbatim(file, context).replace(/(\r?\n|\r)$/, '');
  if (!text) throw new FileError(sayOfSecretFile('secretFileEmpty'));
  return text;
}

/**
 * Lets `APP_TOKEN_FILE` name a file that holds the value of the `secret` argument whose variable is `APP_TOKEN`, as
 * Docker, Kubernetes and systemd hand secrets over. The value is the file's text without its last line break.
 *
 * It ranks as that variable would, in the environment or a .env file, and both in one layer are a `conflict`. A missing
 * or empty file is `bad-file`, unless a higher layer gives the argument.
 */
export function secretFiles(): Plugin;
export function secretFiles(options?: unknown): Plugin {
  checkNoOptions('secretFiles', options);
  const known = new WeakMap<PluginContext, Map<string, string>>();
  const namesIn = (context: PluginContext) =>
    remember(known, context, () => fileVariables(introspect(context).schema().arguments));
  return {
    name: 'secretFiles',
    variableNames: (context) => [...namesIn(context).values()],
    variable(key, lookUp, context) {
      const argument = introspect(context).argument(key);
      // A file that would be overridden is not read, so that a higher layer can stand in for a broken one.
      if (!argument?.secret || context.given(key).length || context.isTurnedOff(key)) return undefined;
      const [winner, ...losers] = variablesOf(argument)
        .map((variable): Giving => {
          const name = namesIn(context).get(variable);
          return { variable, direct: lookUp(variable), naming: name ? lookUp(name) : undefined };
        })
        .filter(({ direct, naming }) => direct?.text || naming?.text);
      if (!winner) return undefined;
      checkNames(context, argument, winner, losers);
      const { variable, direct, naming } = winner;
      if (!naming?.text) return undefined;
      const origin = originOf(winner);
      if (direct?.text) {
        const message = sayOfSecretFile('secretGivenTwice', {
          name: quote(argument.label),
          variable: placeIn({ ...direct, name: variable }),
          other: origin,
        });
        context.report({
          code: 'conflict',
          message,
          tip: sayShared('unsetOne'),
          argument: key,
          source: sourceOf(winner),
        });
        return undefined;
      }
      const file = fromHome(naming.text, context) ?? naming.text;
      const text = reporting(
        context,
        envSource(mayBeSecret(file) ? MASK : file, variable),
        () => readSecret(file, variable, context),
        origin,
      );
      return text === undefined ? undefined : { text, file, name: variable };
    },
  };
}
