import { sep } from 'node:path';
import { command, define, flag, option, path, quote } from 'argloom';
import { programOf } from '../launcher/make';
import { staleness } from '../launcher/stale';
import { entryFields, loadEntry } from '../load/entry';
import { realPathOf } from '../load/paths';
import { scopedSchema } from '../load/snapshot';
import { counted, formatField, print } from '../output/print';
import { onceEach } from '../schema/commands';
import { checkDocuments } from './documents';
import { checkExamples } from './examples';
import { prove } from './prove';
import { describeFindings, findingsAsProblems, lostFile, printAsJson, schemaError } from './report';
import { findLostFiles } from './sources';
import { describe, findWarnings } from './warnings';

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
    docs: option({
      type: path(),
      multiple: true,
      variadic: true,
      valueName: 'PATH',
      help: 'Also check the command lines in these Markdown files or folders',
    }),
    launcher: option({ type: path(), valueName: 'FILE', help: 'Also exit with 1 if this launcher is stale' }),
    ...formatField,
    strict: flag({ help: 'Exit with 1 on warnings too' }),
  },
  { command: 'check' },
);

function check(): void {
  const isJson = options.format === 'json';
  const snapshot = loadEntry(
    options,
    print,
    isJson ? (unsound) => printAsJson(unsound.map(schemaError), []) : undefined,
  );
  if (!snapshot) return;
  const { files } = snapshot;
  const schema = scopedSchema(snapshot);
  const { warnings: ofExamples, needingModules, ...examples } = checkExamples(snapshot);
  const docs = options.docs.length ? checkDocuments(snapshot, options.docs) : undefined;
  const ofDocs = docs?.problems ?? [];
  const warnings = [...findWarnings(snapshot), ...ofExamples, ...(docs?.warnings ?? [])];
  const warned = warnings.length ? `, ${counted(warnings.length, 'warning')}` : '';
  const findings = prove(schema);
  const ignored = options.ignore.map((one) => realPathOf(one) + sep);
  const lost = [...new Set(options.sources.flatMap((folder) => findLostFiles(folder, programOf(options.entry), files)))]
    .filter((file) => !ignored.some((one) => (file + sep).startsWith(one)))
    .map(lostFile);
  const ofFiles = lost.concat(options.launcher === undefined ? [] : staleness(options, options.launcher));
  const own = onceEach(schema.arguments).filter(({ builtin }) => !builtin);
  const opaque = own.filter(({ hasValidator }) => hasValidator).length;
  const commands = schema.commands.length > 1 ? ` in ${counted(schema.commands.length - 1, 'command')}` : '';
  const subject = `${schema.name}: ${counted(own.length, 'argument')}${commands}`;
  const problems = findings.length + ofFiles.length + ofDocs.length;
  if (problems || (options.strict && warnings.length)) process.exitCode = 1;
  if (isJson) {
    printAsJson(
      [...findingsAsProblems(findings, { ...snapshot, schema }), ...ofFiles, ...ofDocs],
      warnings,
      examples,
      docs?.counts,
    );
    return;
  }
  print([
    ...describeFindings(findings, { ...snapshot, schema }),
    ...ofFiles.flatMap(({ message, tip }) => [`error: ${message}`, `  tip: ${tip}`, '']),
    ...ofDocs.flatMap((problem) => describe('error', problem)),
    ...warnings.flatMap((warning) => describe('warning', warning)),
    problems
      ? `${subject}, ${counted(problems, 'problem')}${warned}.`
      : `${subject}${warned}. A valid line exists, and every argument can be set on one.`,
    `Validators are opaque to this check${opaque ? `: those of ${counted(opaque, 'argument')} may refuse more` : ', but no argument has one'}.`,
    ...(examples.parsed + examples.skipped
      ? [`Parsed ${examples.parsed} of ${counted(examples.parsed + examples.skipped, 'example')}.`]
      : []),
    ...(docs
      ? [`Checked ${counted(docs.counts.checked, 'line')} in the docs, and passed over ${docs.counts.skipped}.`]
      : []),
    ...needingModules.map(
      (example) => `The example ${quote(example)} was not checked: a module that it loads may declare its words.`,
    ),
  ]);
}

command({
  name: 'check',
  help: 'Prove that every argument can be set, and find declarations that were lost',
  run: check,
});
