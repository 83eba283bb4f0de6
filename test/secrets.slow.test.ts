// Secrets in processes of their own: in what the `argloom` command writes, and in great numbers under a capped heap.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { node, project, root } from './project';
import { KINDS, LEAK, runs, secret } from './secret-kinds';

const HEAD = `import * as a from 'argloom'; import { completion } from 'argloom/completion';
  import { explainOption, report, reportOption } from 'argloom/report';\n`;

const FORMATS = ['markdown', 'man', 'json', 'config-schema'];

/** A program with a secret of each kind. With `isRepeated`, the help of a command for each repeats a part of it. */
function programOf(secrets, isSecret, isRepeated) {
  const declarations = Object.entries(KINDS).map(([name, { type, text, value, shown }], at) => {
    const help = isRepeated ? `'Uses ' + ${shown}.at(-1)` : "'Uses it'";
    return `{
      const t = ${JSON.stringify(text(secrets[at]))}, v = ${value};
      a.command({ name: '${name}' });
      a.define({
        ${name}: a.option({ type: ${type}, secret: ${isSecret}, default: v, implicitValue: v }),
        preset: a.flag({ help: ${help}, subsets: [{ arg: '${name}', value: t }] }),
      }, { command: '${name}' });
    }`;
  });
  return `${HEAD}a.configure({ name: 'app', plugins: [completion()] });\n${declarations.join('\n')}\nawait a.run();`;
}

function outputsOf([secrets, others], isSecret) {
  const cwd = project({
    'main.js': programOf(secrets, isSecret, false),
    'other.js': programOf(others, isSecret, false),
    'repeats.js': programOf(secrets, isSecret, isSecret),
  });
  function printed(...words) {
    const { status, stdout, stderr } = node(cwd, words);
    // `check` and `diff` end with 1 if they have found something.
    if (status > 1) throw new Error(`${words.join(' ')}: ${stderr}`);
    return stdout + stderr;
  }
  const tool = (line) => printed(join(root, 'dist/bin.mjs'), ...line.split(' '));
  const launcherOf = (entry) => tool(`launcher ${entry} --out bin.js`) + readFileSync(join(cwd, 'bin.js'), 'utf8');
  for (const name of ['main', 'other']) writeFileSync(join(cwd, `${name}.json`), tool(`docs ${name}.js --format json`));
  return {
    ...Object.fromEntries(FORMATS.map((format) => [format, tool(`docs main.js --format ${format}`)])),
    check: tool('check main.js --format json'),
    diff: tool('diff main.json other.json'),
    repeating: launcherOf('repeats.js'),
    launcher: launcherOf('main.js'),
    help: printed('bin.js', 'text', '--help'),
    tab: printed('bin.js', '--completion=candidates', 'bash', ' =', 'app text --'),
  };
}

const { length } = Object.keys(KINDS);
const oneOfEach = fc.array(secret, { minLength: length, maxLength: length });
const samples = fc.tuple(oneOfEach, oneOfEach);

const leaksIn = (outputs) => Object.keys(outputs).filter((name) => LEAK.test(outputs[name]));

test('the argloom command and a launcher show no secret of any type', () => {
  fc.assert(
    fc.property(samples, (sample) => void expect(leaksIn(outputsOf(sample, true))).toEqual([])),
    { ...runs(2), endOnFailure: true },
  );
});

test('they show the same values where those are no secrets', () => {
  const [sample] = fc.sample(samples, runs(1));
  expect(leaksIn(outputsOf(sample, false))).toEqual(expect.arrayContaining([...FORMATS, 'diff', 'launcher', 'help']));
});

const capped = (code, flags = []) =>
  node(project({ 'main.js': HEAD + code }), ['--max-old-space-size=400', ...flags, 'main.js']);

test.each(['--report', '--explain', '--size=x'])('30,000 secret values and %s fit a heap of 400 MB', (word) => {
  const { status, stdout, stderr } = capped(`a.configure({ plugins: [reportOption(), explainOption()] });
    a.define({
      key: a.option({ type: String, secret: true, multiple: true }),
      note: a.option({ type: String, multiple: true }),
      size: a.option({ type: JSON.parse }),
    });
    const keys = Array.from({ length: 30_000 }, (_, n) => 'JKQV/' + n * 7919);
    await a.run([...keys.flatMap((key) => ['--key=' + key, '--note=<' + key]), '${word}']);`);
  expect(status).toBe(word === '--size=x' ? 2 : 0);
  expect(stdout + stderr).toMatch(/<\*\*\*|invalid value 'x'/);
  expect(stdout + stderr).not.toContain('JKQV');
});

test('a registry for each request is let go, and its report is still printed once', () => {
  const code = `const plugins = [reportOption()];
    function request(n) {
      const registry = a.createRegistry();
      registry.configure({ plugins });
      const values = registry.define({ n: a.option({ type: Number }) });
      registry.parse(['--report', '--n=-1']);
      registry.parse(['--report=json', '--n=' + n]);
      return new WeakRef(values);
    }
    const refs = Array.from({ length: 200 }, (_, n) => request(n));
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    console.log(refs.filter((ref) => ref.deref()).length);`;
  // While V8 optimises a function on another thread, it keeps that closure alive, and with it a registry.
  const { stdout, stderr } = capped(code, ['--expose-gc', '--no-concurrent-recompilation']);
  const reported = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).arguments[0].value);
  expect(reported).toEqual([...Array(200).keys()]);
  expect(stdout).toBe('10\n');
});
