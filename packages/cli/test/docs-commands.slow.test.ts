import { project } from '../../../test/project';
import { argloom, esm } from './tool';

const cwd = project({
  'main.js': esm(`configure({ name: 'app', footer: 'Shared footer' });
    command({ name: 'dev', default: true, help: 'Short', description: 'Long text', examples: ['app dev now'], footer: 'Own footer' });
    command({ name: 'old', deprecated: 'use dev' });
    define({ loud: flag({ help: 'Same' }), key: option({ type: String }) });
    define({
      loud: flag({ help: 'Same', shadows: true }),
      mode: option({ type: String, dependsOn: [{ arg: 'key', ifValue: 'tls' }], conflictsWith: [{ arg: 'key', hasValue: ['a', 'b'] }] }),
    }, { command: 'dev' });
    await run();`),
});
const docs = (format) => argloom(cwd, 'docs', 'main.js', '--format', format).stdout;

test.each(['markdown', 'man'])(
  "%s has a command's own texts in its chapter, and the program's footer once",
  (format) => {
    const [, dev, old] = docs(format).split(/^(?:## app|\.SH "APP) .*$/m);
    for (const part of ['Long text', 'the default command', 'app dev now', 'Own footer', 'loud', 'if tls, requires'])
      expect(dev).toContain(part);
    expect(old).toContain('Deprecated: use dev');
    expect(docs(format).match(/Shared footer/g)).toHaveLength(1);
  },
);

test('the graph shows the values of a relation, and which command is the default', () => {
  const graph = docs('mermaid');
  for (const part of [
    '-->|"if tls, requires"|',
    ' --x|"conflicts with value a or b"|',
    '["dev, default"]',
    '["old, deprecated"]',
  ])
    expect(graph).toContain(part);
});

test('a manual names each variable of a list, and leaves out former names and earlier spellings', () => {
  const folder = project({
    'main.js': esm(`configure({ name: 'app', envPrefix: 'APP' });
      define({
        token: option({ type: String, env: ['APP_TOKEN', 'CI_TOKEN'] }),
        dataDir: option({ type: String, formerly: ['home'] }),
      }, { case: 'camel' });
      await run();`),
  });
  const { stdout } = argloom(folder, 'docs', 'main.js');
  expect(stdout.replaceAll('\\', '').match(/env: [^\]]*/g)).toEqual(['env: APP_TOKEN, CI_TOKEN', 'env: APP_DATA_DIR']);
  expect(stdout).not.toMatch(/home/i);
});
