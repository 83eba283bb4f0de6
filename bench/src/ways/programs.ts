// Writes one program in each way, and its twins. Every command prints the values that it was given.

import { stringify as toToml } from 'smol-toml';
import ts from 'typescript';
import { stringify as toYaml } from 'yaml';
import { CHOICES, givenOf, type Setting, type Task, valuesOf, wordsOf } from './model';

const each = <Item>(items: readonly Item[], write: (item: Item) => string) => items.map(write).join('\n');
const json = JSON.stringify;
const print = (task: Task, holder: string) =>
  `console.log(JSON.stringify({ ${givenOf(task).map(({ key }) => `${key}: ${holder}.${key}`)} }))`;

const TYPES = { flag: '', text: 'String', integer: 'integer({ min: 1 })', choice: `choice(${json(CHOICES)})` };

function spec({ kind, help, conflictsWith, dependsOn }: Setting): string {
  const plain = json({
    help,
    conflictsWith: conflictsWith && [conflictsWith.long],
    dependsOn: dependsOn && [dependsOn.long],
  });
  return kind === 'flag' ? plain : `{ type: ${TYPES[kind]}, ${plain.slice(1)}`;
}

const group = ({ name, settings }: Task) => `const ${name} = define({
${each(settings, (one) => `${one.key}: ${one.kind === 'flag' ? 'flag' : 'option'}(${spec(one)}),`)}
}, { command: '${name}' });`;

const defined = (tasks: readonly Task[], imports = '', plugins = '') => `${imports}
import { choice, command, configure, define, flag, integer, option, run } from 'argloom';
${each(tasks, (task) => `${group(task)}\ncommand({ name: '${task.name}', help: 'Run it', run: () => ${print(task, task.name)} });`)}
configure({ name: 'app', plugins: [${plugins}] });
await run();`;

function decorated(tasks: readonly Task[]): string {
  const classOf = (task: Task) => `@Command({ name: '${task.name}', help: 'Run it' }) class ${task.name} {
${each(task.settings, (one) => (one.kind === 'flag' ? `@Flag(${spec(one)}) ${one.key} = false;` : `@Option(${spec(one)}) ${one.key};`))}
run() { ${print(task, 'this')}; }
}`;
  const source = `import { Command, choice, configure, Flag, integer, Option, run } from 'argloom';
${each(tasks, classOf)}
configure({ name: 'app' });
await run();`;
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

const mounted = (tasks: readonly Task[]) => `import { choice, define, flag, integer, option } from 'argloom';
import { mount } from 'argloom/commander';
import { Command } from 'commander';
const program = new Command('app');
${each(tasks, (task) => `${group(task)}\nprogram.command('${task.name}').description('Run it').action(() => ${print(task, task.name)});`)}
mount(program);
await program.parseAsync();`;

/** commander has no dependencies between options, so its twin goes without them. */
function addOption({ long, kind, help, conflictsWith }: Setting): string {
  const type = { flag: '', text: '', integer: '.argParser(Number)', choice: `.choices(${json(CHOICES)})` }[kind];
  const conflict = conflictsWith ? `.conflicts('${conflictsWith.key}')` : '';
  return `.addOption(new Option('--${long}${kind === 'flag' ? '' : ' <value>'}', '${help}')${type}${conflict})`;
}

const withCommander = (tasks: readonly Task[], beforeParse = '') => `import { Command, Option } from 'commander';
const program = new Command('app');
${each(tasks, (task) => `program.command('${task.name}').description('Run it')${each(task.settings, addOption)}.action((values) => ${print(task, 'values')});`)}
${beforeParse}
await program.parseAsync();`;

function withYargs(tasks: readonly Task[]): string {
  const types = { flag: 'boolean', text: 'string', integer: 'number', choice: 'string' };
  const option = ({ long, kind, help }: Setting) =>
    `.option('${long}', ${json({ type: types[kind], describe: help, choices: kind === 'choice' ? CHOICES : undefined })})`;
  return `import yargs from 'yargs';
await yargs(process.argv.slice(2)).scriptName('app')
${each(tasks, ({ name, settings }) => `.command('${name}', 'Run it', (command) => command${each(settings, option)})`)}
.completion().parseAsync();`;
}

/** The program and its twin that read `file`. cosmiconfig reads YAML with js-yaml. */
function configured(tasks: readonly Task[], format: string, file: string): Record<string, string> {
  const imports = `import { configFile } from 'argloom/config';
${format === 'json' ? '' : `import { ${format} } from 'argloom/${format}';`}`;
  const parsers = format === 'json' ? '' : `parsers: { '.${format}': ${format} }`;
  const loaders = format === 'toml' ? `'.toml': (_file, text) => parse(text)` : '';
  const load = `import { cosmiconfigSync } from 'cosmiconfig';
${format === 'toml' ? `import { parse } from 'smol-toml';` : ''}
const { config } = cosmiconfigSync('app', { loaders: { ${loaders} } }).load(${json(file)});
for (const command of program.commands)
  for (const [key, value] of Object.entries(config[command.name()])) command.setOptionValueWithSource(key, value, 'config');`;
  return {
    [`${format}.js`]: defined(tasks, imports, `configFile({ paths: [${json(file)}], ${parsers} })`),
    [`${format}-twin.js`]: withCommander(tasks, load),
  };
}

/** The next release, in which every third command has lost its last option. */
const nextOf = (tasks: readonly Task[]) =>
  tasks.map((task, n) => (n % 3 === 2 ? { ...task, settings: task.settings.slice(0, -1) } : task));

/** Three lines for each command, of one, some and all of its options. */
function manual(task: Task): string {
  const line = (count: number) => `$ app ${wordsOf({ ...task, settings: task.settings.slice(0, count) }).join(' ')}`;
  return `## ${task.name}\n\nRun \`${task.name}\` like this.\n\n\`\`\`console\n${each([1, 4, 8], line)}\n\`\`\`\n`;
}

/** The files by name. `pathOf` says where one will be. */
export function filesOf(tasks: readonly Task[], pathOf: (name: string) => string): Record<string, string> {
  const config = Object.fromEntries(tasks.map((task) => [task.name, valuesOf(task)]));
  return {
    'app.json': json(config, null, 2),
    'app.yaml': toYaml(config),
    'app.toml': toToml(config),
    ...configured(tasks, 'json', pathOf('app.json')),
    ...configured(tasks, 'yaml', pathOf('app.yaml')),
    ...configured(tasks, 'toml', pathOf('app.toml')),
    'decorated.js': decorated(tasks),
    'mounted.js': mounted(tasks),
    'commander.js': withCommander(tasks),
    'tab.js': defined(tasks, `import { completion } from 'argloom/completion';`, 'completion()'),
    'yargs.js': withYargs(tasks),
    'app.js': defined(tasks),
    'next.js': defined(nextOf(tasks)),
    'manual.md': each(tasks, manual),
  };
}
