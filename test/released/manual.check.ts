// The programs in each release's manual, run with that release and with today's build.
// Exit codes, values and diagnostic codes are promised. The wording and layout of what argloom prints are not.
// A transcript shows few of the values and none of the codes, so each release is built, to tell what they were.
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compile, fileOf, isProgram, pagesOf, patternOf, projectOf, readPage, shellSetup, stepsOf } from '../manual';
import { execute, project, root, writeFiles } from '../project';
import { BREAKS } from './breaks';
import { buildOf, manifestIn, RELEASES } from './releases';

/**
 * Loaded before a program, it notes what a transcript shows only as prose, or not at all.
 * A server gets a free port of this machine, and is told to stop as soon as it listens.
 */
const WITNESS = `
const note = (fact) => require('node:fs').appendFileSync(__dirname + '/facts.jsonl', JSON.stringify(fact) + '\\n');
process.on('uncaughtExceptionMonitor', (error) => note({ thrown: error.name }));
const { prototype: server } = require('node:net').Server;
const { listen } = server;
server.listen = function (port, ...more) {
  if (typeof port !== 'number') return listen.call(this, port, ...more);
  return listen.call(this, 0, '127.0.0.1', () => process.kill(process.pid, 'SIGTERM'));
};
process.on('exit', (exitCode) => {
  const { diagnostics, introspect } = require('argloom');
  try {
    introspect().command();
  } catch {
    // Nothing has parsed with the global registry in this process.
    return;
  }
  note({
    diagnostics: diagnostics().map(({ message, tip, ...promised }) => promised),
    values: exitCode ? [] : introspect().values().map(({ value, ...rest }) => ({ ...rest, value: require('node:util').inspect(value) })),
  });
});
`;

/** The part of a command's standard output that is promised. */
function promisedOutput(command, stdout) {
  if (/\bargloom |--completion /.test(command)) return { printed: stdout !== '' };
  if (!stdout.startsWith('Usage:')) return { stdout };
  // A page may come to show more, such as the default command's arguments, so the names are keys that it has to keep.
  const names = stdout.match(/(?<![\w-])--?[a-z][\w-]*/gi) ?? [];
  return { helpNames: Object.fromEntries(names.map((name) => [name, true])) };
}

function runSteps(argloom, files, steps, { isOneStream = false } = {}) {
  const cwd = projectOf(files, argloom);
  writeFiles(cwd, { 'witness.cjs': WITNESS });
  const notes = join(cwd, 'facts.jsonl');
  return steps.map(({ command }) => {
    // The `argloom` command is itself a program of argloom's, whose own arguments may grow.
    const env = /\bargloom /.test(command) ? {} : { NODE_OPTIONS: `--require "${join(cwd, 'witness.cjs')}"` };
    const script = `${isOneStream ? 'exec 2>&1; ' : ''}set -o pipefail; ${shellSetup(argloom)}; ${command}`;
    const { status, stdout, stderr } = execute('bash', ['-c', script], { cwd, env });
    const facts = existsSync(notes) ? readFileSync(notes, 'utf8').trim().split('\n') : [];
    rmSync(notes, { force: true });
    const written = /> (\S+\.json)$/.exec(command)?.[1];
    return {
      printed: (stdout + stderr).replaceAll(`${cwd}/`, ''),
      promised: {
        command,
        status,
        ...promisedOutput(command, stdout),
        facts: facts.map((fact) => JSON.parse(fact)),
        ...(written && { written: JSON.parse(readFileSync(join(cwd, written), 'utf8'), withoutProse) }),
      },
    };
  });
}

/** A step for each program that no command starts and no other program loads, so that none is only compiled. */
function stepsForTheRest(programs, steps) {
  const isReached = (program) => {
    const name = new RegExp(`[ '/]${basename(fileOf(program)).replace(/\.\w+$/, '')}\\.[cm]?[jt]s\\b`);
    const others = programs.filter((other) => other !== program).map(({ body }) => body.replace(/^.*\n/, ''));
    return [...steps.map(({ command }) => command), ...others].some((text) => name.test(text));
  };
  return programs
    .filter((program) => !isReached(program))
    .map((program) => ({ command: `node --import tsx ${fileOf(program)}`, shown: '' }));
}

/** Help may be reworded, and the changelog tells of the new default of `optionAsValue`. */
const withoutProse = (key, value) => (key === 'help' || key === 'optionAsValue' ? undefined : value);

/** Today's package as a release's user has it after an upgrade: with its own dependencies, and the peers that were there. */
function upgradeFrom(released) {
  const peers = Object.keys(manifestIn(released).peerDependencies ?? {});
  const kept = Object.fromEntries(peers.map((name) => [name, join(released, 'node_modules', name)]));
  const folder = project({}, Object.keys(manifestIn(root).dependencies ?? {}), kept);
  for (const name of ['package.json', 'dist']) cpSync(join(root, name), join(folder, name), { recursive: true });
  return folder;
}

describe.each(RELEASES)('the manual of %s', (commit) => {
  const released = buildOf(commit);
  const upgraded = upgradeFrom(released);
  const breaks = BREAKS.filter(({ releases }) => releases.includes(commit));
  const pages = pagesOf(released).map((page) => {
    const { files, transcripts } = readPage(join(released, page));
    const programs = files.filter(isProgram);
    const shownSteps = transcripts.flatMap(({ body }) => stepsOf(body));
    return { page, files, programs, steps: [...shownSteps, ...stepsForTheRest(programs, shownSteps)] };
  });

  test('has each page and command that is listed as a break', () => {
    const isInManual = ({ page, command }) => {
      const { programs = [], steps = [] } = pages.find((one) => one.page === page) ?? {};
      return command ? steps.some((step) => step.command === command) : programs.length > 0;
    };
    expect(breaks.filter((listed) => !isInManual(listed))).toEqual([]);
  });

  describe.each(pages)('$page', ({ page, files, programs, steps }) => {
    const breakOf = (command?: string) => breaks.find((listed) => listed.page === page && listed.command === command);

    if (programs.length)
      test("compiles against today's types", () => {
        const listed = breakOf();
        const errors = compile(projectOf(files, upgraded), programs.map(fileOf));
        expect(errors).toEqual(listed ? expect.stringContaining(listed.prints) : '');
      });

    if (!steps.length) return;
    test('gives the same exit codes, values and diagnostic codes today', () => {
      const before = runSteps(released, files, steps);
      // Two builds that both failed to start would agree, so the release has to print what its manual shows.
      const isAsShown = steps.every(({ shown }, at) => patternOf(shown).test(before[at].printed));
      // A transcript shows both streams in the order of writing, which only a run with one stream can always tell.
      const asShown = isAsShown ? before : runSteps(released, files, steps, { isOneStream: true });
      const today = runSteps(upgraded, files, steps);
      for (const [at, { command, shown }] of steps.entries()) {
        expect(asShown[at].printed).toMatch(patternOf(shown));
        const listed = breakOf(command);
        if (listed) {
          expect(today[at].printed).toContain(listed.prints);
          expect(today[at].promised).not.toMatchObject(before[at].promised);
        } else expect(today[at].promised).toMatchObject(before[at].promised);
      }
    });
  });
});
