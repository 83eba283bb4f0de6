// Types into the real shells through a terminal, presses Tab, and looks at the words that the line then holds.
import { spawn } from 'node:child_process';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describeWith, execute, project } from '../../../test/project';

const VALUES = [
  'a b',
  'b$(touch pwned)',
  "c'q",
  'd"q"',
  'e`touch pwned`',
  'f:g=h',
  'g\\x*?[y]',
  'h!x;&|<>#{a,b}',
  'ié漢',
  "j'",
];

const cwd = project({
  'bin/my-app': `#!/usr/bin/env node\nimport('../app.js');`,
  'bin/show': `#!/usr/bin/env node\nconsole.log('WORDS' + encodeURIComponent(JSON.stringify(process.argv.slice(3))) + ';');`,
  'app.js': `import { choice, command, configure, define, flag, option, path, run } from 'argloom';
    import { completion } from 'argloom/completion';
    console.log('a banner');
    configure({ name: 'my-app', plugins: [completion()] });
    command({ name: 'push', help: 'Send: $(touch pwned) all' });
    command({ name: 'pull', help: 'Fetch' });
    define({
      color: option({ short: 'c', type: choice(['auto', 'never']) }),
      quiet: flag({ short: 'q' }),
      name: option({ type: String, complete: () => ${JSON.stringify(VALUES)} }),
      file: option({ type: path() }),
      tilde: option({ type: path({ home: true }) }),
      json: flag({ conflictsWith: ['jump'] }),
      jump: flag(),
      join: flag({ conflictsWith: ['json'] }),
      jest: flag(),
    });
    await run();`,
  'my dir/the $(file).txt': '',
  'home/.keep': '',
  'home/notes.txt': '',
});
for (const name of ['my-app', 'show']) chmodSync(join(cwd, 'bin', name), 0o755);
const env = {
  PATH: join(cwd, 'bin') + delimiter + process.env.PATH,
  HOME: join(cwd, 'home'),
  TERM: 'xterm',
  LANG: 'C.UTF-8',
};

const SHELLS = {
  bash: ['bash --norc --noprofile', 'eval "$(my-app --completion bash | tail -n +2)"'],
  // As in bash 3.2.
  'bash without compopt': [
    'bash --norc --noprofile',
    'enable -n compopt; eval "$(my-app --completion bash | tail -n +2)"',
  ],
  zsh: ['zsh -f', 'bindkey -e; source <(my-app --completion zsh | tail -n +2)'],
  fish: ['fish --no-config', 'my-app --completion fish | tail -n +2 | source'],
};

function terminal(shell) {
  const child = spawn('script', ['-qefc', `stty cols 200 rows 50; ${shell}`, '/dev/null'], { cwd, env });
  let screen = '';
  let look = () => {};
  child.stdout.setEncoding('utf8').on('data', (text) => {
    screen += text;
    look();
  });
  return {
    /** Types keys, and resolves when the screen matches. */
    type(keys, pattern) {
      screen = '';
      child.stdin.write(keys);
      return new Promise((resolve) => {
        look = () => pattern.test(stripVTControlCharacters(screen)) && resolve(stripVTControlCharacters(screen));
      });
    },
    close: () => new Promise((resolve) => child.on('close', resolve).kill()),
  };
}

for (const [title, [start, setUp]] of Object.entries(SHELLS)) {
  const [name] = title.split(' ');
  // util-linux's `script` is the terminal.
  describeWith(process.platform === 'linux' ? `${name} script` : 'util-linux', `completion in ${title}`, () => {
    const session = {};
    beforeAll(async () => {
      Object.assign(session, terminal(start));
      await session.type(`${setUp}; show ready\r`, /WORDS.*;/);
    });
    afterAll(() => session.close());

    /** Ctrl-A goes to the start of the line, so that `show` gets the completed words. */
    async function completed(keys) {
      const screen = await session.type(`my-app ${keys}\x01show \r`, /WORDS.*;/);
      return JSON.parse(decodeURIComponent(/WORDS(.*);/.exec(screen)[1]));
    }

    test.each([
      ['pus\t', ['push']],
      ['--col\tn\t', ['--color', 'never']],
      ['--color=n\tpul\t', ['--color=never', 'pull']],
      ['--json --j\t', ['--json', '--jest']],
      ['--file my\tt\t', ['--file', 'my dir/the $(file).txt']],
      ['--file=my\tt\t', ['--file=my dir/the $(file).txt']],
      ['--file ~/n\t', ['--file', join(cwd, 'home/notes.txt')]],
      ['--file $HOME/n\t', ['--file', join(cwd, 'home/notes.txt')]],
      ['--file=$HOME/n\t', [`--file=${join(cwd, 'home/notes.txt')}`]],
      ...(name === 'fish' ? [] : [[`--file $\{HOME}/n\t`, ['--file', join(cwd, 'home/notes.txt')]]]),
      ['--file=~/n\t', ['--file=~/n']],
      ['--tilde=~/n\t', ['--tilde=~/notes.txt']],
      ['2>/dev/null pus\t', ['push']],
      ['--color < /dev/null n\t', ['--color', 'never']],
      // Bash takes the `&` for the end of a command, and does not call the script.
      ...(name === 'bash' ? [] : [['2>&1 pus\t', ['push']]]),
      ['-qcn\t', ['-qcnever']],
      ['-qc\tn\t', ['-qc', 'never']],
      ['--name f:\t', ['--name', 'f:g=h']],
      ['--name a\\ \t', ['--name', 'a b']],
      ['--name="a \t', ['--name=a b']],
      ['--name "x y" --color a\t', ['--name', 'x y', '--color', 'auto']],
      ...VALUES.map((value) => [`--name ${value[0]}\t`, ['--name', value]]),
      ...['b', 'c', 'd', 'h', 'j'].flatMap((first) =>
        ['"', "'"].map((quote) => [
          `--name ${quote}${first}\t`,
          ['--name', VALUES.find((value) => value[0] === first)],
        ]),
      ),
    ])('%j gives %j', async (keys, words) => expect(await completed(keys)).toEqual(words), 15_000);

    test('finds a program whose path starts with $HOME', async () => {
      const screen = await session.type('$HOME/../bin/my-app pus\t\x01show \r', /WORDS.*;/);
      expect(screen).toContain(`WORDS${encodeURIComponent('["push"]')};`);
    }, 15_000);

    if (name !== 'bash') {
      test('shows descriptions', async () => {
        expect(await session.type('my-app pu\t', /Send.*all/)).toContain('Send: $(touch pwned) all');
        await session.type('\x01show \r', /WORDS.*;/);
      }, 15_000);
    }

    test('has run nothing that a candidate or a description holds', () =>
      expect(readdirSync(cwd)).not.toContain('pwned'));

    test("keeps a program's odd name as text", () => {
      const odd = project({
        'app.js': `import { configure, parse } from 'argloom'; import { completion } from 'argloom/completion';
          configure({ name: "a'b $(touch pwned)\\\\", plugins: [completion()] }); parse();`,
      });
      const { status, stderr } = execute('sh', ['-c', `node app.js --completion ${name} > script && ${name} script`], {
        cwd: odd,
        env: { HOME: odd },
      });
      expect([status, stderr, existsSync(join(odd, 'pwned'))]).toEqual([0, '', false]);
    });
  });
}
