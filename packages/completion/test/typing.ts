// The program that every real shell completes, what is typed into each, and a terminal to type it on.
import { spawn } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { project } from '../../../test/project';

export const VALUES = [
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
  'k‘l’ ‚m‛ “n” „o',
  'l,m',
];

export const cwd = project({
  'bin/my-app': `#!/usr/bin/env node\nimport('../app.js');`,
  'bin/show': `#!/usr/bin/env node\nconsole.log('WORDS' + encodeURIComponent(JSON.stringify(process.argv.slice(3))) + ';');`,
  'app.js': `import { choice, command, configure, define, flag, list, option, path, run } from 'argloom';
    import { completion } from 'argloom/completion';
    console.log('a banner');
    configure({ name: 'my-app', plugins: [completion()] });
    command({ name: 'push', help: 'Send: $(touch pwned) all' });
    command({ name: 'pull', help: 'Fetch' });
    define({
      color: option({ short: 'c', type: choice(['auto', 'never']) }),
      quiet: flag({ short: 'q' }),
      name: option({ type: String, complete: () => ${JSON.stringify([...VALUES, '@args', '#x'])} }),
      file: option({ short: 'f', type: path() }),
      tilde: option({ type: path({ home: true }) }),
      dir: option({ type: path({ kind: 'directory' }) }),
      tags: option({ type: list(choice(['red', 'green', 'sky blue', '007'])) }),
      port: option({ type: Number }),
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
export const env = {
  PATH: join(cwd, 'bin') + delimiter + process.env.PATH,
  HOME: join(cwd, 'home'),
  TERM: 'xterm',
  LANG: 'C.UTF-8',
};

/** The keys, and the words that the line then gives. */
export const CASES = [
  ['pus\t', ['push']],
  ['--col\tn\t', ['--color', 'never']],
  ['--color=n\tpul\t', ['--color=never', 'pull']],
  ['--json --j\t', ['--json', '--jest']],
  ['--file my\tt\t', ['--file', 'my dir/the $(file).txt']],
  ['--file=my\tt\t', ['--file=my dir/the $(file).txt']],
  ['--file ~/n\t', ['--file', join(cwd, 'home/notes.txt')]],
  ['--file $HOME/n\t', ['--file', join(cwd, 'home/notes.txt')]],
  ['--file=$HOME/n\t', [`--file=${join(cwd, 'home/notes.txt')}`]],
  ['--file=~/n\t', ['--file=~/n']],
  ['--tilde=~/n\t', ['--tilde=~/notes.txt']],
  ['2>/dev/null pus\t', ['push']],
  ['-qcn\t', ['-qcnever']],
  ['-qc\tn\t', ['-qc', 'never']],
  ['--name f:\t', ['--name', 'f:g=h']],
  ['--name="a \t', ['--name=a b']],
  ['--name "x y" --color a\t', ['--name', 'x y', '--color', 'auto']],
  ...VALUES.map((value) => [`--name ${value[0]}\t`, ['--name', value]]),
  ...['b', 'c', 'd', 'h', 'j'].flatMap((first) =>
    ['"', "'"].map((quote) => [`--name ${quote}${first}\t`, ['--name', VALUES.find((value) => value[0] === first)]]),
  ),
];

/** The words that `show` has printed. */
export const wordsOn = (screen) => JSON.parse(decodeURIComponent(/WORDS(.*);/.exec(screen)[1]));

export function terminal(shell, variables = {}) {
  const child = spawn('script', ['-qefc', `stty cols 200 rows 50; ${shell}`, '/dev/null'], {
    cwd,
    env: { ...env, ...variables },
  });
  let screen = '';
  let look = () => {};
  child.stdout.setEncoding('utf8').on('data', (text) => {
    screen += text;
    // PowerShell asks where the cursor is, and waits for the answer.
    for (const _ of text.split('\x1b[6n').slice(1)) child.stdin.write('\x1b[1;1R');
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
