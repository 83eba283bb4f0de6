import { existsSync, realpathSync } from 'node:fs';
import { basename, sep } from 'node:path';
import { command, define, flag, option, path } from 'argloom';
import { entryFields, loadEntry, relativePaths } from '../load/entry';
import { type Snapshot, scopedSchema } from '../load/snapshot';
import { counted, print } from '../output/print';
import { nameOf, onceEach } from '../schema/commands';
import { type Finding, prove } from './prove';
import { findLostFiles } from './sources';
import { describeWarning, findWarnings } from './warnings';

const MOST_EXPLAINED = 20;
const LONGEST_CHAIN = 30;
const MOST_PLACES = 8;

const options = define(
  {
    ...entryFields,
    sources: option({
      type: path({ kind: 'directory' }),
      multiple: true,
      valueName: 'DIR',
      help: 'Also name the files under DIR that declare arguments but were not loaded',
    }),
    ignore: option({
      type: path(),
      multiple: true,
      valueName: 'PATH',
      dependsOn: ['sources'],
      help: 'Pass over a file or a folder, such as another program',
    }),
    strict: flag({ help: 'Exit with 1 on warnings too' }),
  },
  { command: 'check' },
);

function headline({ command: name, argument }: Finding): string {
  if (argument) return `no valid command line can set ${nameOf(argument)}`;
  return name ? `no command line satisfies the command '${name}'` : 'no command line satisfies the program';
}

function describeFindings(findings: readonly Finding[], { schema, places }: Snapshot): string[] {
  const placeOf = new Map(schema.arguments.map((argument, at) => [argument, relativePaths(places[at] ?? '')]));
  // Findings with one proof, as the members of a cycle have, are told together.
  const byProof = new Map<string, { headlines: string[]; chain: string[] }>();
  for (const finding of findings.slice(0, MOST_EXPLAINED)) {
    const statements = finding.explain();
    const chain = statements
      .slice(0, LONGEST_CHAIN)
      .flatMap(({ text, declaredBy }) => [
        `  ${text}`,
        ...declaredBy.slice(0, MOST_PLACES).map((argument) => `      ${placeOf.get(argument)}`),
      ]);
    if (statements.length > LONGEST_CHAIN) chain.push(`  ... and ${statements.length - LONGEST_CHAIN} more`);
    if (finding.argument && finding.command !== finding.argument.command)
      chain.unshift(`  under '${finding.command}', for one:`);
    const key = chain.toSorted().join('\n');
    if (!byProof.has(key)) byProof.set(key, { headlines: [], chain });
    byProof.get(key)?.headlines.push(`error: ${headline(finding)}`);
  }
  const explained = [...byProof.values()].flatMap(({ headlines, chain }) => [...headlines, ...chain, '']);
  const further = findings.slice(MOST_EXPLAINED).map((finding) => `error: ${headline(finding)}`);
  return further.length ? [...explained, ...further, ''] : explained;
}

function check(): void {
  const snapshot = loadEntry(options, print);
  if (!snapshot) return;
  const { files } = snapshot;
  const schema = scopedSchema(snapshot);
  const warnings = findWarnings(snapshot);
  const warned = warnings.length ? `, ${counted(warnings.length, 'warning')}` : '';
  const findings = prove(schema);
  const ignored = options.ignore.map((one) => (existsSync(one) ? realpathSync(one) : one) + sep);
  const lost = [...new Set(options.sources.flatMap((folder) => findLostFiles(folder, options.entry, files)))].filter(
    (file) => !ignored.some((one) => (file + sep).startsWith(one)),
  );
  const own = onceEach(schema.arguments).filter(({ builtin }) => !builtin);
  const opaque = own.filter(({ hasValidator }) => hasValidator).length;
  const commands = schema.commands.length > 1 ? ` in ${counted(schema.commands.length - 1, 'command')}` : '';
  const subject = `${schema.name}: ${counted(own.length, 'argument')}${commands}`;
  const problems = findings.length + lost.length;
  print([
    ...describeFindings(findings, { ...snapshot, schema }),
    ...lost.flatMap((file) => [
      `error: ${relativePaths(file)} declares arguments, but had not been loaded when parse() was called`,
      `  tip: import it for its effect, as in import './${basename(file).replace(/ts$/, 'js')}', or pass it to --ignore`,
      '',
    ]),
    ...warnings.flatMap(describeWarning),
    problems
      ? `${subject}, ${counted(problems, 'problem')}${warned}.`
      : `${subject}${warned}. A valid line exists, and every argument can be set on one.`,
    `Validators are opaque to this check${opaque ? `: those of ${counted(opaque, 'argument')} may refuse more` : ', but no argument has one'}.`,
  ]);
  if (problems || (options.strict && warnings.length)) process.exitCode = 1;
}

command({
  name: 'check',
  help: 'Prove that every argument can be set, and find declarations that were lost',
  run: check,
});
