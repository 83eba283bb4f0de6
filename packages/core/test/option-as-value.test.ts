import { flag } from 'argloom';
import { operands, text, withFields } from './harness';

function deployer(spec, settings) {
  const app = withFields({ output: text(), verbose: flag({ short: 'v' }) }, settings);
  app.command({ name: 'deploy', run() {}, ...spec });
  app.define({ dryRun: flag({ short: 'n' }), files: operands() }, { command: 'deploy' });
  return app;
}

test.each([
  [{ default: true }, '--output --dry-run'],
  [{}, '--output --dry-run deploy'],
  [{}, 'deploy --output -nv'],
])("the chosen command's options are no values, wherever they stand: %j %s", (spec, line) =>
  expect(deployer(spec).errors(line)).toEqual(['option-as-value']),
);

test('a word with a letter that is no flag is a value', () =>
  expect(deployer().read('deploy --output -nx').output).toBe('-nx'));

test('an option with a pasted dash is no value either', () =>
  expect(deployer().says('deploy --output —dry-run')).toMatch(
    /^error: .*did you mean '--dry-run'.*'--output=—dry-run'/s,
  ));

test("a '--' that pnpm may have added to a script's own words gets a warning", () => {
  const env = { npm_config_user_agent: 'pnpm/10', npm_lifecycle_script: 'app deploy -- --dry-run' };
  expect(deployer({}, { host: { env } }).check('deploy -- --dry-run').warnings).toEqual(['near-miss']);
  expect(deployer({}, { host: { env } }).check('deploy -- -n').warnings).toEqual([]);
});
