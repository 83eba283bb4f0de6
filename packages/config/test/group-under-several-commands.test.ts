import { flag, integer, option, pairs } from 'argloom';
import { configFile } from 'argloom/config';
import { program, text } from '../../core/test/harness';
import { inFolder } from './saved';

function application(data) {
  inFolder({ 'app.json': JSON.stringify(data) });
  const app = program({ plugins: [configFile({ paths: ['app.json'] })] });
  for (const name of ['serve', 'lint', 'db', 'db migrate']) app.command({ name, run() {} });
  const command = ['serve', 'db migrate'];
  const pool = app.define({ size: option({ type: integer() }) }, { prefix: 'pool', command });
  const shared = app.define({ url: text(), lint: option({ type: pairs() }) }, { command });
  return { ...app, pool, shared };
}

test('a key at the top level gives a shared group its value under each of its commands', () => {
  const app = application({ url: 'a', pool: { size: 2 } });
  for (const line of ['serve', 'db migrate'])
    expect([app.check(line).ok, app.shared.url, app.pool.size]).toEqual([true, 'a', 2]);
  expect([app.check('lint').ok, app.shared.url]).toEqual([true, undefined]);
});

test('the nearest section wins, wherever it stands in the file', () => {
  const app = application({ db: { url: 'near' }, url: 'top', poolSize: 1, 'serve.pool.size': 3 });
  expect([app.check('db migrate').ok, app.shared.url, app.pool.size]).toEqual([true, 'near', 1]);
  expect([app.check('serve').ok, app.shared.url, app.pool.size]).toEqual([true, 'top', 3]);
});

test('a mistake in such a key is told once, and a bad value only where it applies', () => {
  expect(application({ url: 'a', URL: 'b' }).check('serve').errors).toEqual(['bad-file']);
  const app = application({ url: [] });
  expect([app.check('db migrate').errors, app.check('lint').errors]).toEqual([['bad-value'], []]);
  expect(application({ ulr: 'a' }).check('lint').stderr).toContain("did you mean 'url'?");
});

test('it is unknown under a command that lacks the group, whose section it never takes over', () => {
  expect(application({ lint: { url: 'a' } }).check('serve').errors).toEqual(['unknown-key']);
});

test('a global argument that the group shadows keeps the top level, once the section has the key too', () => {
  inFolder({ 'app.json': '{ "force": true, "a": { "force": null } }' });
  const app = program({ plugins: [configFile({ paths: ['app.json'] })] });
  for (const name of ['a', 'b']) app.command({ name, run() {} });
  const outer = app.define({ force: flag() });
  const inner = app.define({ force: flag({ shadows: true }) }, { command: ['a', 'b'] });
  expect([app.check('a').ok, outer.force, inner.force]).toEqual([true, true, false]);
  expect(app.check('b').errors).toEqual(['near-miss']);
});
