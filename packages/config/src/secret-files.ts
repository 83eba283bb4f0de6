import { describeSource, MASK, remember } from '@argloom/base';
import { type ArgumentInfo, introspect, type Plugin, type PluginContext, SchemaError } from 'argloom';
import { FileError, reporting } from './file-error';
import { checkNoOptions } from './options';
import { fromHome, isMissing, readVerbatim } from './read-text';

/** For each secret's variable, the one that may name its file, unless that is another argument's own. */
function fileVariables(all: readonly ArgumentInfo[]): Map<string, string> {
  const taken = new Set(all.map(({ env }) => env));
  const names = all.flatMap(({ env, secret }) => (secret && env && !taken.has(`${env}_FILE`) ? env : []));
  return new Map(names.map((name) => [name, `${name}_FILE`]));
}

/** It is an easy slip to put the secret itself where its file's name belongs, and the message must not repeat it then. */
const mayBeSecret = (file: string): boolean =>
  isMissing(file) && !/^([.~]*[\\/]|[a-z]:\\)[\w.\\/ -]*$|^[\w.\\/-]+\.[a-z]{2,6}$/i.test(file);

function readSecret(file: string, variable: string): string {
  if (mayBeSecret(file))
    throw new FileError('no such file', { tip: `give the name of a file, or the value itself in ${variable}` });
  const text = readVerbatim(file).replace(/(\r?\n|\r)$/, '');
  if (!text) throw new FileError('the file is empty');
  return text;
}

/**
 * Lets `APP_TOKEN_FILE` name a file that holds the value of the `secret` argument whose variable is `APP_TOKEN`, as
 * Docker, Kubernetes and systemd hand secrets over. It ranks as that variable would, in the environment or a .env file.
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
      const { env = '', secret, label } = introspect(context).argument(key) ?? {};
      const name = secret && namesIn(context).get(env);
      const naming = name ? lookUp(name) : undefined;
      // A file that would be overridden is not read, so that a higher layer can stand in for a broken one.
      if (!name || !naming?.text || context.given(key).length || context.isTurnedOff?.(key)) return undefined;
      const origin = describeSource({ ...naming, name });
      const direct = lookUp(env);
      if (direct?.text) {
        const message = `'${label}' is given twice: by ${describeSource({ ...direct, name: env })} and by ${origin}`;
        context.report({ code: 'conflict', message, tip: 'unset one of them', argument: key });
        return undefined;
      }
      const file = fromHome(naming.text, context) ?? naming.text;
      const text = reporting(context, mayBeSecret(file) ? MASK : file, () => readSecret(file, env), origin);
      return text === undefined ? undefined : { text, file };
    },
    variables(context) {
      // A context without `variableNames` is of argloom's first release, which would silently skip the hooks above.
      if (!context.variableNames)
        throw new SchemaError(['secretFiles() needs a later argloom than the one that parses']);
      return undefined;
    },
  };
}
