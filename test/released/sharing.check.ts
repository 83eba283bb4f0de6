// One program, whose work is divided between a released copy of argloom and today's, against the same with only the release.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { node, project } from '../project';
import { buildOf, RELEASES } from './releases';
import { upgradeFrom } from './upgrade';

/** The parts that a copy can play. program/main.ts says what each does. */
const ROLES = ['library', 'application', 'builder', 'parser', 'validator', 'actor', 'reader', 'extensions'];

const VARIANTS = [
  { dialect: 'standard', format: 'esm', first: 'library', buildsViews: false },
  { dialect: 'experimental', format: 'cjs', first: 'application', buildsViews: true },
];

/** Each role in turn goes to one copy and the rest to the other, which gives any three roles every mixture. */
const CASTS = ROLES.flatMap((role) => [
  { role, alone: 'released', others: 'today' },
  { role, alone: 'today', others: 'released' },
]);

/** The results that a release got wrong. Where today's build parses the line, it must give these instead, and no others. */
const CORRECTIONS = [
  // Without the `--`, whoever is handed these words takes the operand `-b` for an option.
  { line: 'debug a --what=1 -- -b', read: { rest: ['a', '--what=1', '--', '-b'] } },
];

const everyRole = (copy) => Object.fromEntries(ROLES.map((role) => [role, copy]));

const FILES = {
  'app.json':
    '{\n  "port": 3000,\n  "db-host": "from-config",\n  "tag": ["c"],\n  "keys": ["first-key", "second-key"],\n  "push": { "depth": 4 }\n}',
  'typo.json': '{ "prot": 1, "jobs": "many" }',
  'app.yaml': 'port: 3000\ncert: 007\npush:\n  depth: 4\n',
  'app.toml': 'port = 3000\ncert = 1.10\n[push]\ndepth = 4\n',
  'typo.yaml': 'port: 1\nprot: 1\n',
  'typo.toml': 'port = 1\nport = 2\n',
  'secret.txt': 'hunter2hunter2\n',
  '.env': 'APP_JOBS=6\n',
  'good.args': '--port 81\npush --force\n',
  'bad.args': '--prot\npusj\n',
  'lazy.args': 'gc --aggressive @missing.args\n',
};

function bundle({ dialect }) {
  return buildSync({
    entryPoints: [join(__dirname, 'program/main.ts')],
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: dialect === 'experimental' } },
  }).outputFiles[0].text;
}

describe.each(RELEASES)("%s and today's build", (commit) => {
  const builds = { released: buildOf(commit), today: upgradeFrom(commit) };
  const hasSecondApi = RELEASES.indexOf(commit) >= 1;

  describe.each(VARIANTS)('with $dialect decorators, as $format, the $first imported first', (variant) => {
    let cwd: string;
    let released: Record<string, { promised: { read?: object }; wording: object }>;
    let today: typeof released;

    function play(cast) {
      const { status, stdout, stderr } = node(cwd, ['main.js', JSON.stringify({ ...variant, cast, hasSecondApi })]);
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
      return JSON.parse(stdout);
    }

    /** Records may gain fields. Wording may improve, so it is held only where the two builds, each alone, agree on it. */
    function expectAsReleased(played, parser) {
      // `--completion` has gained a shell since the releases.
      const results = JSON.parse(JSON.stringify(played).replaceAll('"fish","powershell"', '"fish"'));
      for (const [scene, { promised: asReleased, wording }] of Object.entries(released)) {
        const correction = parser === 'today' && CORRECTIONS.find(({ line }) => scene.includes(` ${line} {`));
        const promised = correction ? { ...asReleased, read: { ...asReleased.read, ...correction.read } } : asReleased;
        if (!correction && JSON.stringify(results[scene]) === JSON.stringify(released[scene])) continue;
        const agreed = Object.entries(wording).filter(([name, text]) => today[scene].wording[name] === text);
        expect({ [scene]: results[scene] }).toMatchObject({
          [scene]: { promised, wording: Object.fromEntries(agreed) },
        });
      }
    }

    beforeAll(() => {
      cwd = project({ ...FILES, 'main.js': bundle(variant) }, [], builds);
      released = play(everyRole('released'));
      today = play(everyRole('today'));
    });

    test('the release accepts, refuses and throws where the scenes say it does', () => {
      const scenes = Object.keys(released);
      const outcomes = scenes.map((scene) => scene.replace(/^\w+/, released[scene].promised.outcome));
      expect(outcomes).toEqual(scenes);
    });

    test("today's build alone gives the release's results", () => expectAsReleased(today, 'today'));

    test.each(CASTS)('share a program: $alone as the $role, $others as the rest', ({ role, alone, others }) =>
      expectAsReleased(play({ ...everyRole(others), [role]: alone }), role === 'parser' ? alone : others),
    );
  });

  test.each([
    ['released', 'today'],
    ['today', 'released'],
  ])('the argloom command of %s stops and describes a program that uses %s', (tool, library) => {
    const program = `import { command, define, flag, run } from '${library}';
      command({ name: 'gc', load: async () => void define({ fast: flag() }, { command: 'gc' }) });
      await run();
      process.exit(9);`;
    const cwd = project({ 'main.js': program }, [], builds);
    const { status, stdout } = node(cwd, [join(builds[tool], 'dist/bin.mjs'), 'docs', 'main.js', '--format', 'json']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout).arguments.map(({ key }) => key)).toContain('gc fast');
  });
});
