import { describeSource, MASK, remember, variablesOf } from '@argloom/base';
import { type ArgumentInfo, introspect, type Plugin, type PluginContext, type Variable } from 'argloom';
import { FileError, reporting } from '../files/file-error';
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

const originOf = ({ variable, direct, naming }: Giving) =>
  describeSource(naming?.text ? { ...naming, name: `${variable}_FILE` } : { ...direct, name: variable });

/** Reports what the core reports for the variables themselves: a former name, and two spellings that differ. */
function checkNames(context: PluginContext, argument: ArgumentInfo, winner: Giving, losers: readonly Giving[]): void {
  const { key, env = '', formerly = [] } = argument;
  const letters = fold(winner.variable);
  const prefix = context.variablePrefix();
  const isFormer = prefix && letters !== fold(env) && formerly.some((name) => fold(prefix + name) === letters);
  if (isFormer && winner.naming?.text) {
    const message = `the variable ${originOf(winner)} is deprecated: use ${env}_FILE`;
    context.report({ code: 'deprecated', severity: 'warning', message, argument: key });
  }
  const other = losers.find(
    ({ variable, naming }) => fold(variable) === letters && (naming?.text || '') !== (winner.naming?.text || ''),
  );
  if (!other) return;
  const { nearMisses = 'error' } = introspect(context).schema();
  if (nearMisses === 'allow') return;
  const message = `the variable ${originOf(other)} and ${originOf(winner)} give '${argument.label}' different values`;
  const severity = nearMisses === 'warn' ? 'warning' : 'error';
  context.report({ code: 'near-miss', severity, message, tip: 'unset one of them', argument: key });
}

const SURELY_PATHS = [
  // Whatever starts as only a Windows path does: at a drive, a share, a variable or a folder with a backslash.
  /^([a-z]:[\\/]|\\\\[\w.?$-]+\\|%\w+%[\\/]|[.~]+\\)/i,
  /^[.~]*[\\/][\p{L}\w.\\/ -]*$/u,
  /^[\p{L}\w.\\/-]+\.[a-z]{2,6}$/iu,
];

/** It is an easy slip to put the secret itself where its file's name belongs, and the message must not repeat it then. */
const mayBeSecret = (file: string): boolean =>
  isMissing(file) && !SURELY_PATHS.some((pattern) => pattern.test(file.replace(/^"|[" ]+$/g, '')));

function readSecret(file: string, variable: string, context: PluginContext): string {
  if (mayBeSecret(file))
    throw new FileError('no such file', { tip: `give the name of a file, or the value itself in ${variable}` });
  const text = readVerbatim(file, context).replace(/(\r?\n|\r)$/, '');
  if (!text) throw new FileError('the file is empty');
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
        const message = `'${argument.label}' is given twice: by ${describeSource({ ...direct, name: variable })} and by ${origin}`;
        context.report({ code: 'conflict', message, tip: 'unset one of them', argument: key });
        return undefined;
      }
      const file = fromHome(naming.text, context) ?? naming.text;
      const text = reporting(
        context,
        mayBeSecret(file) ? MASK : file,
        () => readSecret(file, variable, context),
        origin,
      );
      return text === undefined ? undefined : { text, file, name: variable };
    },
  };
}
