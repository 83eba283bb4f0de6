import { flag } from 'argloom';
import { text } from '../../core/test/harness';
import { halfway, QUIET } from './harness';

function removing(settings = {}) {
  const both = halfway(settings);
  const { app, program } = both;
  const ran = [];
  app.define({ verbose: flag({ short: 'v' }) });
  app.define(
    { dryRun: flag(), tag: text(), token: text({ secret: true }), inner: flag({ hidden: true }) },
    { command: 'rm' },
  );
  const rm = program.command('rm [files...]').option('-f, --force').option('--name <text>').option('--only <kinds...>');
  rm.action((files) => ran.push(files));
  both.mount();
  return { ...both, rm, ran };
}

describe('a pasted dash', () => {
  test.each([
    ['—dry-run', '--dry-run'],
    ['–dry–run', '--dry-run'],
    ['—force', '--force'],
    ['–f', '-f'],
    ['—verbose', '--verbose'],
    ['—help', '--help'],
    ['—token=hunter22', '--token'],
  ])('in %s is refused, with both ways to write the line', (word, meant) => {
    const { parse, ran } = removing();
    const { stderr, ...ending } = parse(`rm a ${word}`);
    expect([ending, ran]).toEqual([{ stdout: '', exitCode: 2, code: 'argloom.near-miss' }, []]);
    expect(stderr).toContain(`did you mean '${meant}'? To give it as it is, put it after '--'`);
    expect(stderr).not.toContain('hunter22');
  });

  test('is refused among the values of a variadic option', () => {
    expect(removing().parse('rm --only a —dry-run')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('attach it'),
    });
  });

  test.each(['-- —dry-run', '—other', '—inner', '—', '--name —force', '--only=—force'])('is none in %s', (line) => {
    expect(removing().parse(`rm ${line}`)).toEqual(QUIET);
  });

  test('is none among the words that commander passes through', () => {
    const { program, rm, parse } = removing();
    program.enablePositionalOptions();
    rm.passThroughOptions();
    expect([parse('rm ls —force --name --force'), parse('rm —force ls').exitCode]).toEqual([QUIET, 2]);
  });

  test.each([
    ['warn', expect.stringMatching(/^warning: '—force'/)],
    ['allow', ''],
  ])("is an operand under nearMisses: '%s'", (nearMisses, stderr) => {
    const { parse, ran } = removing({ nearMisses });
    expect([parse('rm —force'), ran]).toEqual([{ stdout: '', stderr }, [['—force']]]);
  });
});

test("a value after a moved flag is warned of, or refused under nearMisses: 'error'", () => {
  const stderr = expect.stringMatching(/^warning: 'false' is read as an operand/);
  expect(removing().parse('rm --dry-run false')).toEqual({ stdout: '', stderr });
  expect(removing({ nearMisses: 'error' }).parse('rm --dry-run false').exitCode).toBe(2);
  expect(removing().parse('rm --dry-run -- false')).toEqual(QUIET);
});

describe('an option in the place of a value', () => {
  test.each([
    ['--tag --force', '--tag=--force'],
    ['--tag --name=x', '--tag=--name=x'],
    ['--name --dry-run', '--name=--dry-run'],
    ['--name -f', '--name=-f'],
    ['--tag --verbose a', '--tag=--verbose'],
    ['--name --token=hunter22', '--name=***'],
  ])('is warned of in %s', (line, attached) => {
    const { parse, ran } = removing();
    const { stderr } = parse(`rm ${line}`);
    expect(stderr).toMatch(/^warning: the option .* stands where the value of .*\n.*\n$/);
    expect([stderr.includes(`'${attached}'`), ran.length]).toEqual([true, 1]);
  });

  test('is warned of once where both have moved', () => {
    const { stderr } = removing({ optionAsValue: 'warn' }).parse('rm --tag --dry-run');
    expect(stderr.match(/warning:/g)).toHaveLength(1);
  });

  test.each(['--tag=--force --force', '--tag --other', '-- --tag --force'])('is none in %s', (line) => {
    expect(removing().parse(`rm ${line}`)).toEqual(QUIET);
  });

  test("is left alone under optionAsValue: 'allow', of the program or of the command", () => {
    expect(removing({ optionAsValue: 'allow' }).parse('rm --tag --force')).toEqual(QUIET);
    const { app, program, mount, parse } = halfway();
    app.command({ name: 'rm', optionAsValue: 'allow' });
    program.command('rm').option('--force').option('--name <text>');
    mount();
    expect(parse('rm --name --force')).toEqual(QUIET);
  });
});
