import { readFileSync } from 'node:fs';
import { command, configure, define, option, path, positional, printable } from 'argloom';
import { configFile, importModule } from 'argloom/config';
import { main } from 'argloom/main';
import { yaml } from 'argloom/yaml';
import './line-length.js';
import { findingsIn } from './rules.js';

const options = define({
  config: option({ type: path({ kind: 'file' }), valueName: 'FILE', help: 'Read settings from FILE' }),
  plugin: option({ type: String, multiple: true, load: importModule, valueName: 'MODULE', help: 'Add its rules' }),
  files: positional({ type: path({ kind: 'file' }), multiple: true, required: true, help: 'The texts to check' }),
});

configure({
  name: 'proofread',
  description: 'Checks texts against the rules of a project.',
  envPrefix: 'PROOFREAD',
  plugins: [
    configFile({
      option: 'config',
      paths: [
        { file: '.proofreadrc', in: 'parents' },
        { file: 'package.json', in: 'parents', section: 'proofread' },
      ],
      parsers: { '.proofreadrc': yaml, '.yaml': yaml },
      extends: true,
    }),
  ],
});

function proofread(): number {
  const findings = options.files.flatMap((file) => findingsIn(file, readFileSync(file, 'utf8')));
  for (const finding of findings) console.log(printable(finding));
  return findings.length ? 1 : 0;
}

command({ name: '', run: proofread });

await main();
