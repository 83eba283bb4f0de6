import { widthOf } from '@argloom/base';
import { flag, integer, option } from 'argloom';
import { argFiles } from 'argloom/config';
import { explainOption, report, reportable, timer } from 'argloom/report';
import { inFolder } from '../../config/test/saved';
import { text, withFields } from '../../core/test/harness';
import { foreign, wordsBesides } from '../../main/test/foreign';

const CHOSEN = 'explain port tls all quiet loud home user password go zz APP PORT LOUD app true false';

function app(settings = {}) {
  const fields = {
    port: option({ type: integer() }),
    tls: flag({ action() {} }),
    all: flag({ subsets: ['tls'] }),
    quiet: flag({ conflictsWith: ['loud'] }),
    loud: flag(),
    home: text({ defaultFrom: () => 'zz' }),
    user: text(),
    password: text({ secret: true }),
  };
  const host = { env: { APP_PORT: '1', APP_LOUD: '1' } };
  const made = withFields(fields, { envPrefix: 'APP', plugins: [explainOption(), argFiles()], host, ...settings });
  made.command({ name: 'go', default: true, run() {} });
  return made;
}

test.each([
  ['--port 2 --port=3 --all --quiet --explain go', 'repeated'],
  ['--all --quiet --explain', ''],
  ['--port zz --zz --explain -- zz', 'bad value unknown option extra operand command'],
])('the explanation of %p has no English in another language, besides the codes', (line, codes) => {
  const { stdout, stderr } = app({ messages: foreign }).check(line);
  expect(stdout).toContain('語');
  expect(wordsBesides(stdout + stderr, `${CHOSEN} ${codes} help`)).toEqual([]);
});

test('the diagnostics of an explained line pass through the formatter', () => {
  const { stderr } = app({ diagnostics: { formatter: ({ code }) => `${code}\n` } }).check('--port zz --explain');
  expect(stderr).toBe('bad-value\n');
});

test('a mistake is noted at its own word of an argument file, in any language', () => {
  inFolder({ zz: '--tls --nope --all' });
  const messages = { unknownOption: '不明' };
  const rows = app({ messages }).check('@zz --explain').stdout.split('\n');
  expect(rows.filter((row) => row.includes('error: unknown-option'))).toEqual([expect.stringContaining('--nope')]);
});

test('the text report is translated and lines up, while its JSON stays English', () => {
  const registry = app({ messages: foreign });
  registry.check('--all --user 日本語');
  const cycle = { zz() {} };
  reportable('zz', Object.assign(cycle, { all: cycle }));
  timer('zz');
  const shown = report({ registry });
  expect(wordsBesides(shown, `${CHOSEN} ms`)).toEqual([]);
  const rows = shown.split('\n\n')[0].split('\n').slice(1);
  expect(rows).toHaveLength(8);
  expect(new Set(rows.map((row) => widthOf(row.slice(0, row.indexOf('('))))).size).toBe(1);
  expect(report({ registry, format: 'json' })).toContain('{"zz":"[function zz]","all":"[circular]"}');
});

test.each(['word', 'option', 'default', 'password', 'port', 'line', 'APP_PORT'])(
  'the password %p spoils no word of argloom and no declared name',
  (password) => {
    const shown = (secret) => {
      const registry = app();
      const { stdout } = registry.check(`--password=${secret} --port 2 --user ${secret}! --explain`);
      registry.check(`--password=${secret} --user ${secret}!`);
      return stdout + report({ registry }).split('\n\n')[0];
    };
    expect(shown(password)).toContain('***!');
    expect(shown(password)).toBe(shown('hunter2'));
  },
);
