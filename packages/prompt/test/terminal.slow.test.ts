import { describeWith, node } from '../../../test/project';
import { startOnTerminal } from '../../../test/running';
import { APP, appProject, runApp } from '../../../test/runtime';

const HEAD = `
import { readFileSync } from 'node:fs';
import { choice, configure, define, flag, integer, option, parse, positional, run, sourceOf, validate } from 'argloom';
import { abortSignal, defer, main } from 'argloom/main';
import { promptMissing } from 'argloom/prompt';
import { invoke } from 'argloom/testing';
configure({ plugins: [promptMissing()] });
const required = true;
`;
const PORT = 'port: option({ type: integer(), required })';
const TOKEN = 'token: option({ type: String, required, secret: true })';
const PRINT = 'if (await run()) console.log(JSON.stringify(values));';
const folderOf = (fields, ending = PRINT) =>
  appProject({ 'app.js': `${HEAD} const values = define({ ${fields} }); ${ending}` });

/** Types each answer once its question has been seen. Returns the screen, which ends with the exit code and whether the terminal is as it was. */
async function converse(cwd, exchanges, line = APP) {
  const program = startOnTerminal(
    `before=$(stty -g); ${line}; echo "code $?"; [ "$before" = "$(stty -g)" ] && echo restored`,
    { cwd },
  );
  for (const [question, answer] of exchanges) {
    await program.sees(question);
    program.child.stdin.write(answer);
  }
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they move the cursor
  return (await program.ended).stdout.replace(/\x1b\[(\d*[A-Z]|\?2004[hl])|\r/g, '');
}

describeWith(process.platform === 'linux' ? 'script' : 'util-linux', 'on a terminal', () => {
  test('it asks for what is missing, on standard error, and never shows a secret', async () => {
    const cwd = folderOf(
      `${PORT}, ${TOKEN}, given: option({ type: String, required }), spare: option({ default: 'x' }), file: positional({ type: String, required, help: 'What to send.' })`,
    );
    const exchanges = [
      ['--port: ', ' 80 \r'],
      ['--token [hidden]: ', 'hunter2X\x7f \r'],
      ['(<FILE>): ', 'a.txt\r'],
    ];
    expect(await converse(cwd, exchanges, `${APP} --given 1 >out.json`)).toBe(
      '--port:  80 \n--token [hidden]: \nWhat to send (<FILE>): a.txt\ncode 0\nrestored\n',
    );
    expect(JSON.parse(node(cwd, ['-p', 'fs.readFileSync("out.json", "utf8")']).stdout)).toEqual({
      port: 80,
      token: 'hunter2 ',
      given: '1',
      spare: 'x',
      file: 'a.txt',
    });
  });

  test('it asks again after a bad or an empty answer, and keeps nothing of it', async () => {
    const cwd = folderOf(
      'port: option({ type: integer(), required, multiple: true, onParse: (n) => (n < 10 ? "too low" : undefined) })',
    );
    const screen = await converse(
      cwd,
      ['x\r', '\r', '1\r', '80\r'].map((answer, nth) => [nth ? '--port: ' : 'port: ', answer]),
    );
    expect(screen).toMatch(
      /^--port: x\nerror: invalid value 'x' for '--port' \(from prompt\): .*\n--port: \n--port: 1\nerror: .*too low\n--port: 80\n\{"port":\[80\]\}\ncode 0\n/,
    );
  });

  test('a refused secret is not repeated', async () => {
    const cwd = folderOf('pin: option({ type: integer(), required, secret: true })', 'await run();');
    const screen = await converse(cwd, [
      [']: ', 'hunter2\r'],
      [']: ', '987654\r'],
    ]);
    expect(screen).toMatch(/invalid value '\*\*\*'.*code 0/s);
    expect(screen).not.toMatch(/hunter|987/);
  });

  test('it offers choices, which Tab completes, and takes y for a flag', async () => {
    const cwd = folderOf("stage: option({ type: choice(['dev', 'prod']), required }), agree: flag({ required })");
    const screen = await converse(cwd, [
      ['--stage [dev, prod]: ', 'p'],
      ['p', '\t'],
      ['rod', '\r'],
      ['--agree [y/n]: ', 'Y\r'],
    ]);
    expect(screen).toContain('{"stage":"prod","agree":true}');
  });

  test('one answer excuses its rival', async () => {
    const cwd = folderOf(
      "a: option({ type: String, required, conflictsWith: ['b'] }), b: option({ type: String, required })",
    );
    expect(await converse(cwd, [['--a: ', '1\r']])).toBe('--a: 1\n{"a":"1"}\ncode 0\nrestored\n');
  });

  test.each([PORT, TOKEN])('Ctrl-D stops the questions, and the line is refused (%#)', async (first) => {
    const screen = await converse(folderOf(`${first}, z: option({ type: String, required })`), [[': ', '\x04']]);
    expect(screen).toMatch(/^--\w+.*: \nerror: .*'--z'.*code 2\nrestored\n$/s);
    expect(screen).not.toContain('--z: ');
  });

  test.each([
    ['run', PRINT, ''],
    ['main', 'main();', ''],
    [
      'main with a clean-up',
      "const ending = main(); defer(() => console.log('closed')); abortSignal(); await ending;",
      'closed\n',
    ],
  ])('Ctrl-C under %s interrupts the program', async (_, ending, said) => {
    expect(await converse(folderOf(`${TOKEN}, ${PORT}`, ending), [[']: ', 'hun\x03']])).toBe(
      `--token [hidden]: \n${said}code 130\nrestored\n`,
    );
  });

  test.each(['main();', 'main(); abortSignal();'])(
    'SIGTERM ends the question and the program after %s',
    async (call) => {
      const ending = `${call} process.stdin.once('keypress', () => process.kill(process.pid));`;
      expect(await converse(folderOf(TOKEN, ending), [[']: ', 'h']])).toMatch(
        /^--token \[hidden\]: \n(Terminated\n)?code 143\nrestored\n$/,
      );
    },
  );

  const READERS = {
    'a data listener': "process.stdin.on('data', got);",
    'a readable listener':
      "process.stdin.on('readable', () => { const chunk = process.stdin.read(); if (chunk) got(chunk); });",
    'for await': 'for await (const chunk of process.stdin) got(chunk);',
    readline: "(await import('node:readline')).createInterface({ input: process.stdin }).on('line', got);",
    'a pipe':
      "process.stdin.pipe(new (await import('node:stream')).Writable({ write: (chunk, _, done) => done(got(chunk)) }));",
    readFileSync: 'got(readFileSync(0));',
    'a child': "got((await import('node:child_process')).execSync('cat', { stdio: ['inherit', 'pipe'] }));",
  };
  const reading = (reader) =>
    folderOf(
      PORT,
      `const got = (text) => console.log('got', String(text).trim()); await run(); console.log('next'); ${READERS[reader]}`,
    );

  test.each(Object.keys(READERS))('the program can read the terminal afterwards, with %s', async (reader) => {
    const exchanges = [
      [': ', '1\r'],
      ['next', 'more\r\x04'],
    ];
    expect(await converse(reading(reader), exchanges)).toMatch(/got more\ncode 0\nrestored/);
  });

  test.each(['a data listener', 'for await', 'readline'])(
    'an end of input after the answer goes to %s',
    async (reader) => {
      expect(await converse(reading(reader), [[': ', '1\r\x04']])).toMatch(/next\ncode 0\nrestored/);
    },
  );

  const NAME = 'name: option({ type: String, required })';
  test.each([
    ['in one go', '--port: ', '80\rhunter2\rkim\r'],
    ['with both kinds of line break', '--port: ', '80\r\nhunter2\r\nkim\r\n'],
    ['before the program starts', 'early', '80\rhunter2\rkim\r'],
  ])('answers that are typed ahead %s are kept', async (_, cue, keys) => {
    const screen = await converse(folderOf(`${PORT}, ${TOKEN}, ${NAME}`), [[cue, keys]], `echo early; ${APP}`);
    expect(screen).toContain(
      '--port: 80\n--token [hidden]: \n--name: kim\n{"port":80,"token":"hunter2","name":"kim"}\ncode 0',
    );
  });

  const KEY = ['BEGIN', ...Array.from({ length: 100 }, (_, nth) => `${nth}\t`.padEnd(64, 'k')), '', 'END'];
  const THEN_SHELL = `${APP}; echo "status $?"; stty -icanon min 0; echo "left [$(cat)]"; stty "$before"`;
  test.each([
    ['Enter after it', `\x1b[200~${KEY.join('\r')}\x1b[201~\r`],
    ['a line break at its end', `\x1b[200~${KEY.join('\n')}\n\x1b[201~`],
  ])('a paste that the terminal marks is one answer, with %s', async (_, keys) => {
    const screen = await converse(folderOf(TOKEN), [[']: ', keys]], THEN_SHELL);
    expect(screen).toContain(`${JSON.stringify({ token: KEY.join('\n') })}\nstatus 0\nleft []`);
  });

  test.each([TOKEN, `${TOKEN}, ${NAME}`])(
    'an unmarked paste of a long secret is refused, and goes nowhere (%#)',
    async (fields) => {
      const screen = await converse(folderOf(fields), [[']: ', KEY.join('\r')]], THEN_SHELL);
      expect(screen).toMatch(/error: more lines came with the answer for '--token'.*status 2\nleft \[\]/s);
      expect(screen).not.toMatch(/kkk|END/);
    },
  );

  test.each([
    ['no question is left', NAME],
    [
      'the answer excuses the next question',
      `name: option({ type: String, required, conflictsWith: ['port'] }), ${PORT}`,
    ],
  ])('an unmarked paste is not cut to its first line where %s', async (_, fields) => {
    const screen = await converse(folderOf(fields), [[': ', 'one\rtwo']], THEN_SHELL);
    expect(screen).toMatch(/error: more lines came with the answer for '--name'.*status 2\nleft \[\]/s);
    expect(screen).not.toContain('"one"');
  });

  test.each([
    ['a line with a mistake', PORT, PRINT, `${APP} --nope`],
    ['standard error in a file', PORT, PRINT, `${APP} 2>log`],
    ['a piped input', PORT, PRINT, `echo 80 | ${APP}`],
    ['invoke', PORT, 'process.exitCode = (await invoke([])).exitCode;', APP],
    [
      'an option that needs two values',
      'port: option({ type: String, required, multiple: true, variadic: { min: 2 } })',
      PRINT,
      APP,
    ],
  ])('nothing is asked with %s', async (_, fields, ending, line) => {
    const screen = await converse(folderOf(fields, ending), [], line);
    expect(screen).toContain('code 2');
    expect(screen).not.toContain('--port: ');
  });

  test('a synchronous parse is told what to call instead', async () => {
    const screen = await converse(folderOf(PORT, 'parse();'), []);
    expect(screen).toMatch(/promptMissing\(\) has to wait for an answer: use await parseAsync.*restored/s);
    expect(screen).not.toContain('--port: ');
  });
});

test('a pipe is left whole, and a synchronous parse works with it', () => {
  const cwd = folderOf(PORT, "console.log(parse(), validate(), readFileSync(0, 'utf8'));");
  expect(runApp(cwd, { input: '80' })).toMatchObject({ status: 2, stdout: 'true false 80\n' });
});
