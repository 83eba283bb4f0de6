import { execute, project } from '../../../test/project';

const records = Array.from({ length: 900_000 }, (_, id) => `{"id": ${id}}`);
const folder = project({
  'plain.json': `{"rules": [${records}]}`,
  'commented.json': `{"rules": [ // the last comma is allowed\n${records.join(',\n')},\n]}`,
  'app.js': `import { configure, define, json, option, run } from 'argloom';
import { configFile } from 'argloom/config';
const values = define({ config: option({ type: String }), rules: option({ type: json() }) });
configure({ plugins: [configFile({ option: 'config' })] });
if (await run()) console.log(values.rules.length, values.rules.at(-1).id);`,
});

test.each(['plain.json', 'commented.json'])(
  'the 900,000 records of %s fit in a heap of 200 MB',
  (file) => {
    const words = ['--max-old-space-size=200', 'app.js', '--config', file];
    expect(execute(process.execPath, words, { cwd: folder }).stdout).toBe('900000 899999\n');
  },
  60_000,
);
