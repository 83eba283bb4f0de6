// What is secret is masked, and neither argloom's words nor a program's ordinary ones are.
import { json, UsageError, url } from 'argloom';
import { text, withFields } from './harness';

test.each(['required', 'user', 'error', 'help', 'unknown'])(
  "the password %j leaves argloom's sentences whole",
  (word) => {
    const printed = (PW) => {
      const fields = { user: text({ required: true }), password: text({ env: 'PW', secret: true }) };
      return ['', '--nope'].map((line) => withFields(fields, { host: { env: { PW } } }).check(line).stderr);
    };
    expect(printed(word)).toEqual(printed('hunter22'));
  },
);

async function failureWith(secret, message, type = String) {
  const action = () => {
    throw new UsageError(message);
  };
  const app = withFields({ db: text({ type, secret: true, action }) });
  await app.go([`--db=${secret}`]);
  return app.diagnostics()[0].message;
}

const PLAIN =
  'connect failed: table app_users requires 10 columns, see /app/src/db.ts on localhost:5432 (Server timeout)';

test.each([
  ['postgres://app:s3cr3tpw@localhost:5432/x?sslmode=require&connect_timeout=10', url()],
  ['postgres://app:s3cr3tpw@localhost:5432/x?sslmode=require&connect_timeout=10', String],
  ['jdbc:postgresql://localhost/app?user=app&password=s3cr3tpw', String],
  ['Server=localhost;User Id=app;Password=s3cr3tpw;Connect Timeout=10', String],
  ['host=localhost user=app password=s3cr3tpw connect_timeout=10', String],
  ['{"table":true,"password":"s3cr3tpw"}', json()],
])('%s spoils no ordinary word', async (secret, type) => {
  expect(await failureWith(secret, PLAIN, type)).toBe(PLAIN);
  expect(await failureWith(secret, `bad ${secret} or s3cr3t`, type)).toBe('bad *** or ***');
});

test.each([
  ['postgres://app:table@h/x', 'table'],
  ['postgres://app:p%40ss%20word@h/x', 'p@ss word'],
  ['postgres://app:p/a#ss@wd@h/x', 'p/a#ss@wd'],
  ['https://plainword@h/x', 'plainword'],
  ['https://AKIA7QX2:pw@h/x', 'AKIA7QX2'],
  ['https://h/x?token=swordfish', 'swordfish'],
  ['https://h/x?t=q8Zr41', 'q8Zr41'],
  ['https://hooks.example.com/services/T01/x9KQ2mPz7', 'x9KQ2mPz7'],
])('of %s, %s is masked by itself', async (secret, part) =>
  expect(await failureWith(secret, `refused ${part}`)).toBe('refused ***'),
);

test('a secret that holds the name of its option is masked whole in a stray word', () => {
  const app = withFields({ token: text({ secret: true, env: 'S' }) }, { host: { env: { S: 'mytokenXYZ12' } } });
  expect(app.says('--mytokenXYZ12')).toBe("error: unknown option '--***'");
});
