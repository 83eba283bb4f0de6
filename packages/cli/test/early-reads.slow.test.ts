import { project } from '../../../test/project';
import { argloom, esm } from './tool';

const main = (more) =>
  esm(`import { db } from './db.js';\nconst pool = [db.size, db.size];\n${more}
command({ name: 'zip', load: () => import('./zip.js') });\nawait run();`);

const cwd = project({
  'db.js': esm('export const db = define({ size: option({ default: 4 }), quiet: flag(), unread: flag() });'),
  'zip.js': `import { db } from './db.js';\n\nconst { quiet } = db;\nexport const run = () => db.unread;`,
  'main.js': main(''),
  'allowed.js': main(`configure({ earlyReads: 'allow' });`),
  'spills.js': main(`command({ name: 'a', load: async () => (define({ global: flag() }), { run() {} }) });`),
});

test.each(['main.js', 'spills.js'])("check warns once of each early read in %s, a lazy module's too", (entry) => {
  const { status, stdout } = argloom(cwd, 'check', entry);
  expect([status, ...stdout.match(/^warning: .*/gm)]).toEqual([
    0,
    `warning: size in define() (db.js:2:19) is read before parse() has filled it (${entry}:3:18)`,
    'warning: quiet in define() (db.js:2:19) is read before parse() has filled it (zip.js:3:9)',
  ]);
  expect(argloom(cwd, 'check', entry, '--strict').status).toBe(1);
});

test('check is silent about early reads that the program allows', () =>
  expect(argloom(cwd, 'check', 'allowed.js', '--strict').status).toBe(0));
