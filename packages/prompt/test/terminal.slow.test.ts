import { describeWith, node, project } from '../../../test/project';
import { startOnTerminal } from '../../../test/running';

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
  project({ 'app.js': `${HEAD} const values = define({ ${fields} }); ${ending}` });

/** Types each answer once its question has been seen. Returns the screen, which ends with the exit code and whether the terminal is as it was. */
async function converse(cwd, exchanges, line = 'node app.js') {
  const program = startOnTerminal(
    `before=$(stty -g); ${line}; echo "code $?"; [ "$before" = "$(stty -g)" ] && echo restored`,
    { cwd },
  );
  for (const [question, answer] of exchanges) {
    await program.sees(question);
    program.child.stdin.write(answer);
  }
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they move the cursor
  return (await program.ended).stdout.replace(/\x1b\[\d*[A-Z]|\r/g, '');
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
    expect(await converse(cwd, exchanges, 'node app.js --given 1 >out.json')).toBe(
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

  test('the program can read the terminal afterwards', async () => {
    const cwd = folderOf(
      PORT,
      "await run(); console.log('next'); for await (const chunk of process.stdin) { console.log('got', String(chunk)); break; }",
    );
    expect(
      await converse(cwd, [
        [': ', '1\r'],
        ['next', 'more\r'],
      ]),
    ).toMatch(/got more\n\ncode 0\nrestored/);
  });

  test.each([
    ['a line with a mistake', PORT, PRINT, 'node app.js --nope'],
    ['standard error in a file', PORT, PRINT, 'node app.js 2>log'],
    ['a piped input', PORT, PRINT, 'echo 80 | node app.js'],
    ['invoke', PORT, 'process.exitCode = (await invoke([])).exitCode;', 'node app.js'],
    [
      'an option that needs two values',
      'port: option({ type: String, required, multiple: true, variadic: { min: 2 } })',
      PRINT,
      'node app.js',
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
  expect(node(cwd, ['app.js'], { input: '80' })).toMatchObject({ status: 2, stdout: 'true false 80\n' });
});
