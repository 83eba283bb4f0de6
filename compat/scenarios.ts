import type { Outcome } from './execute';
import type { Project } from './project';

/** A command line, and exactly what the program does with it. */
export interface Scenario extends Outcome {
  words: string[];
}

const scenario = (line: string, outcome: Partial<Outcome>): Scenario => ({
  words: line.split(' '),
  stdout: '',
  stderr: '',
  code: 0,
  ...outcome,
});

const GROUPS = `Database:
      --db-host <DB_HOST>  Where it runs [default: localhost]
      --db-port <DB_PORT>  Where it listens [default: 5432]

Server:
      --name <NAME>        What to call it [default: web]
  -p, --port <PORT>        Port [range: at least 1] [default: 8080]
      --tls                Use TLS [conflicts with: --quiet] [sets: --port=443]

Replica:
      --replica-host <REPLICA_HOST>
                           Where it runs [default: localhost]
      --replica-port <REPLICA_PORT>
                           Where it listens [default: 5433]
`;

const HELP = `Usage: ship [ARGUMENTS] <COMMAND>

Ships a build

Commands:
  deploy                   Send the build out
  help                     Display the help of a command

Optional arguments:
      --quiet              Say nothing [conflicts with: --tls]
      --timeout <TIMEOUT>  Seconds to wait
  -v, --verbose...         Say more
  -h, --help               Display this help message

${GROUPS}`;

const COMMAND_HELP = `Usage: ship deploy [ARGUMENTS] <TARGET>

Send the build out

Positional arguments:
  <TARGET>                 Where to

Optional arguments:
  -f, --force              Skip the checks

Global arguments:
      --quiet              Say nothing [conflicts with: --tls]
      --timeout <TIMEOUT>  Seconds to wait
  -v, --verbose...         Say more
  -h, --help               Display this help message

${GROUPS}`;

const REFUSAL = `error: invalid value 'nowhere' for '--db-host': no such host
error: '--quiet' conflicts with '--tls'

For more information, try 'ship deploy --help'.
`;

/** The program's first line tells how its decorators were called, so that a case cannot pass in the wrong dialect. */
const valuesIn = ({ dialect, hidesBareReads }: Project) => `dialect: ${dialect}
validate db-host primary
validate port 443
action verbose 2
action replica-port 6000
action port 443
deploy staging, force: true
server: ["edge",443,true,1.5]
database: {"host":"primary","port":5432}
replica: {"host":"localhost","port":6000}
log: [2,false]
read too soon, as false,false,false: ${hidesBareReads ? '' : 'bare '}grouped instance
`;

const REPORT = `Arguments of deploy:
  quiet         false          (default)
  db-host       from-json      (db.host in ship.json:1)
  db-port       5432           (default)
  name          from-env-file  (SHIP_NAME in .env:1)
  port          3000           (port in ship.json:1)
  tls           false          (default)
  replica-host  from args      (deploy.args:2)
  replica-port  5433           (default)
  target        production     (deploy.args:3)
  force         false          (default)
  timeout       (none)         (default)
  verbose       0              (default)

Values:
  answer  42
`;

/** What runs everywhere. */
export const portable = (project: Project): Scenario[] => [
  scenario('--tls --name edge -vv --timeout 1.5 --db-host primary --replica-port=6000 deploy staging -f', {
    stdout: valuesIn(project),
  }),
  scenario('--help', { stdout: HELP }),
  scenario('deploy --help', { stdout: COMMAND_HELP }),
  scenario('--tls --quiet --db-host nowhere deploy staging', { stderr: REFUSAL, code: 2 }),
];

/** What needs a file system: argloom/config and argloom/report, on fixtures/files. */
export const WITH_FILES = scenario('@deploy.args', { stdout: REPORT });

function transcript({ stdout, stderr, code }: Outcome): string[] {
  const lines = (channel: string, text: string) => text.split('\n').map((line) => `${channel}: ${line}`);
  return [...lines('stdout', stdout), ...lines('stderr', stderr), `exit code: ${code}`];
}

/** Throws unless the outcome is the scenario's, to the byte. */
export function compare(expected: Scenario, outcome: Outcome): void {
  const wanted = transcript(expected);
  const got = transcript(outcome);
  const first = wanted.findIndex((line, index) => line !== got[index]);
  if (first < 0) return;
  const shown = got.map((line, index) => `${index === first ? '>' : ' '} ${line}`);
  throw new Error([`$ ship ${expected.words.join(' ')}`, ...shown, `expected at >: ${wanted[first]}`].join('\n'));
}
