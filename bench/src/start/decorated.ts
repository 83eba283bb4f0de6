// What users write: four decorated classes, two commands and three relations. It and its twin fail unless they read the line.
import ts from 'typescript';

export const WORDS = '--verbose --port 8443 deploy --target prod --sign --key a.pem web api'.split(' ');

const check = (values: string) =>
  `if ([${values}].join() === 'true,8443,prod,true,a.pem,web,api') process.exitCode = 0;`;

const SOURCE = `import { Command, choice, configure, Flag, integer, Option, Positional, run } from 'argloom';
class Log {
  @Flag({ short: 'v', help: 'Say more', conflictsWith: ['quiet'] }) static verbose = false;
  @Flag({ short: 'q', help: 'Say less' }) static quiet = false;
}
class Server {
  @Option({ help: 'Host to reach' }) static host = 'localhost';
  @Option({ short: 'p', type: integer({ min: 1, max: 65535 }), help: 'Port to reach' }) static port = 8080;
  @Flag({ help: 'Use TLS', subsets: [{ arg: 'port', value: '443' }] }) static tls = false;
}
@Command({ name: 'deploy', help: 'Deploy services' })
class Deploy {
  @Option({ type: choice(['test', 'prod']), help: 'Where to' }) target = 'test';
  @Flag({ help: 'Sign the build', dependsOn: ['key'] }) sign = false;
  @Option({ type: String, help: 'Key to sign with' }) key?: string;
  @Positional({ type: String, multiple: true, help: 'Services' }) services: string[] = [];
  run() {
    ${check('Log.verbose, Server.port, this.target, this.sign, this.key, this.services')}
  }
}
@Command({ name: 'status', help: 'Show what runs' })
class Status {
  @Flag({ help: 'Print JSON' }) json = false;
  run() {}
}
configure({ name: 'app', version: '1.0.0' });
process.exitCode = 1;
await run();`;

/** With standard decorators, as tsc compiles them. */
export const DECORATED = ts.transpileModule(SOURCE, {
  compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 },
}).outputText;

/** commander has no dependencies between options, so the command checks that one by hand. */
export const DECORATED_TWIN = `import { Command, InvalidArgumentError, Option } from 'commander';
function port(text) {
  const value = Number(text);
  if (!Number.isInteger(value) || value < 1 || value > 65535) throw new InvalidArgumentError('Not a port.');
  return value;
}
const program = new Command('app').version('1.0.0')
  .addOption(new Option('-v, --verbose', 'Say more').conflicts('quiet'))
  .option('-q, --quiet', 'Say less')
  .option('--host <host>', 'Host to reach', 'localhost')
  .option('-p, --port <port>', 'Port to reach', port, 8080)
  .addOption(new Option('--tls', 'Use TLS').implies({ port: 443 }));
program.command('deploy').description('Deploy services')
  .addOption(new Option('--target <target>', 'Where to').choices(['test', 'prod']).default('test'))
  .option('--sign', 'Sign the build')
  .option('--key <key>', 'Key to sign with')
  .argument('[services...]', 'Services')
  .action((services, { target, sign, key }) => {
    if (sign && !key) program.error('--sign requires --key');
    ${check('program.opts().verbose, program.opts().port, target, sign, key, services')}
  });
program.command('status').description('Show what runs').option('--json', 'Print JSON').action(() => {});
process.exitCode = 1;
await program.parseAsync();`;

/** Starts the twin as a launcher starts a program, so that both have the compile cache. */
export const TWIN_LAUNCHER = `const modules = process.getBuiltinModule('node:module');
modules.enableCompileCache();
modules.runMain(import.meta.dirname + '/decorated.js');`;
