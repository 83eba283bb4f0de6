// Types into the real shells through a terminal, presses Tab, and looks at the words that the line then holds.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, execute, project } from '../../../test/project';
import { CASES, cwd, terminal, wordsOn } from './typing';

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
      return wordsOn(screen);
    }

    test.each([
      ...CASES,
      ...(name === 'fish' ? [] : [[`--file $\{HOME}/n\t`, ['--file', join(cwd, 'home/notes.txt')]]]),
      ['--color < /dev/null n\t', ['--color', 'never']],
      // Bash takes the `&` for the end of a command, and does not call the script.
      ...(name === 'bash' ? [] : [['2>&1 pus\t', ['push']]]),
      ['--name a\\ \t', ['--name', 'a b']],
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
