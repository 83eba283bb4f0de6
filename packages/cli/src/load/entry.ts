import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BUILD, isUnder } from '@argloom/base';
import { installedBuild } from '@argloom/launcher/installed';
import { duration, option, path, positional, quote, UsageError } from 'argloom';
import { counted, type print } from '../output/print';
import { joinParts } from './parts';
import { discard, nearestTo, pathToStart, relativePaths } from './paths';
import { compilerOf, runtimeWords, TSX_TIP } from './runtime';
import { type Outcome, type Part, PROBE_COMMAND, PROBE_FILE, type Snapshot, type View } from './snapshot';
import { type Exit, startProgram } from './start';

/** The arguments of each command that loads a program. */
export const entryFields = {
  entry: positional({
    type: path({ kind: 'file' }),
    required: true,
    help: "The program's entry: ESM, CommonJS or TypeScript",
  }),
  timeout: option({ type: duration(), default: 10_000, help: 'How long it may take to reach parse()' }),
};

const inOneLine = (text: string) => relativePaths(text).replace(/\s*\n\s*/g, ' ');

interface Ending extends Exit {
  readonly outcome: Outcome | undefined;
}

/** The program to load, and a folder for what its probe writes. */
interface Loading {
  readonly entry: string;
  readonly timeout: number;
  readonly folder: string;
}

/** The command looks into a program's registry, which only the same build can. */
export function checkBuild(entry: string): void {
  const installed = installedBuild(pathToStart(entry)) ?? BUILD;
  if (installed === BUILD) return;
  const tip = "run the project's own, with 'npx argloom'";
  throw new UsageError(`the program has argloom ${installed}, but this command is of ${BUILD}`, { tip });
}

function runProbed({ entry: given, timeout, folder }: Loading, only?: string): Ending {
  const entry = pathToStart(given);
  const outcomeFile = join(folder, 'outcome.json');
  rmSync(outcomeFile, { force: true });
  const exit = startProgram({
    words: [...runtimeWords(entry, './probe.mjs'), entry],
    env: {
      // tsx looks in the working directory, but the entry's own settings decide its decorators' dialect.
      TSX_TSCONFIG_PATH: nearestTo(entry, 'tsconfig.json'),
      ...process.env,
      [PROBE_FILE]: outcomeFile,
      ...(only !== undefined && { [PROBE_COMMAND]: JSON.stringify(only) }),
    },
    timeout,
    logsOutput: false,
  });
  return { ...exit, outcome: existsSync(outcomeFile) ? JSON.parse(readFileSync(outcomeFile, 'utf8')) : undefined };
}

function explain({ entry, timeout }: Loading, { outcome, timedOut, status, printed }: Ending): UsageError {
  const name = quote(entry);
  if (outcome?.kind === 'threw') {
    const subject =
      outcome.during === 'load'
        ? `a lazy command of ${name} threw as it loaded`
        : `${name} threw before calling parse()`;
    const message = inOneLine(outcome.message);
    const place = outcome.place ?? /^(?:file:|\/|\\\\|[A-Za-z]:\\).*:\d+$/m.exec(printed)?.[0];
    const mayNeedTsx = /SyntaxError|ERR_MODULE_NOT_FOUND/.test(message) && compilerOf(pathToStart(entry)) === 'node';
    const tips = [
      place && `at ${relativePaths(place)}`,
      mayNeedTsx && `Node only strips types: if the program needs more, ${TSX_TIP}`,
    ];
    return new UsageError(`${subject}: ${message}`, { tip: tips.filter(Boolean).join('; ') || undefined });
  }
  const goal = outcome?.kind === 'loading' ? 'loading its lazy commands' : 'calling parse()';
  if (timedOut) {
    return new UsageError(`${name} timed out after ${timeout / 1000}s without ${goal}`, {
      tip: 'if it is only slow to start, raise --timeout',
    });
  }
  if (outcome?.kind === 'loading') {
    return new UsageError(`${name} ended without ${goal}`, {
      tip: 'their modules must not end the process, call parse(), or import the file that calls it',
    });
  }
  const said = printed.split('\n').filter((line) => /^\S/.test(line));
  const complaint = status ? (said.find((line) => /error/i.test(line)) ?? said.at(-1)) : undefined;
  return new UsageError(`${name} ended${status ? ` with status ${status}` : ''} without ${goal}`, {
    tip: complaint
      ? `it said: ${relativePaths(complaint)}`
      : 'give the file that calls parse(), parseAsync() or run() when it is started',
  });
}

function printProblems(entry: string, problems: readonly string[], write: typeof print): void {
  const lacksMetadata =
    compilerOf(pathToStart(entry)) === 'tsx' && problems.some((problem) => problem.includes('its type is unknown'));
  write([
    ...problems.flatMap((problem) => `error: ${relativePaths(problem)}\n`.split('\n')),
    ...(lacksMetadata
      ? ['tsx emits no decorator metadata. If the types come from annotations, give the compiled entry.']
      : []),
    `${counted(problems.length, 'problem')} in the declarations.`,
  ]);
}

/** Starts the program once for each command, parents first, as its users do. */
function loadApart(loading: Loading): { parts: Part[]; problems: string[] } {
  const parts: Part[] = [];
  const problems = new Set<string>();
  const commands = new Set(['']);
  for (const command of commands) {
    const ending = runProbed(loading, command);
    const { outcome } = ending;
    if (outcome?.kind === 'schema-error') for (const problem of outcome.problems) problems.add(problem);
    else if (outcome?.kind !== 'part') throw explain(loading, ending);
    else {
      parts.push(outcome.part);
      for (const { name } of outcome.part.schema.commands) if (isUnder(name, command)) commands.add(name);
    }
  }
  const unmended = parts[0]?.unmatched.filter((one) => parts.every(({ unmatched }) => unmatched.includes(one))) ?? [];
  return { parts, problems: problems.size ? [...problems] : unmended };
}

/**
 * Adds what the user of each command meets, where lazy modules declare arguments outside their own commands. A module
 * runs once in a process, so each command that is not `known` needs a start of its own to show all that it imports.
 */
function withOwnViews(snapshot: Snapshot, known: ReadonlyMap<string, View>, loading: Loading): Snapshot {
  function viewAlone(name: string): View {
    const ending = runProbed(loading, name);
    if (ending.outcome?.kind === 'part') return ending.outcome.part.view;
    if (ending.outcome?.kind !== 'schema-error') throw explain(loading, ending);
    throw new UsageError(
      `${quote(name)} is unsound when loaded alone: ${inOneLine(ending.outcome.problems.join(' '))}`,
    );
  }
  const views = snapshot.schema.commands.map(({ name }) => known.get(name) ?? viewAlone(name));
  return { ...snapshot, pages: views.map(({ page }) => page), keysUnder: views.map(({ keys }) => keys) };
}

/** Runs a program up to its `parse` call. If its schema is unsound, writes why, sets exit code 1 and returns nothing. */
export function loadEntry(
  { entry, timeout }: { entry: string; timeout: number },
  write: typeof print,
  tell = (problems: readonly string[]) => printProblems(entry, problems, write),
): Snapshot | undefined {
  checkBuild(entry);
  const folder = mkdtempSync(join(tmpdir(), 'argloom-'));
  const loading = { entry, timeout, folder };
  try {
    const ending = runProbed(loading);
    if (ending.outcome?.kind === 'snapshot') {
      const { snapshot, eager } = ending.outcome;
      return eager ? withOwnViews(snapshot, new Map(eager), loading) : snapshot;
    }
    if (ending.outcome?.kind !== 'schema-error') throw explain(loading, ending);
    // Lazy commands that clash when all are loaded may each be sound, and no user loads two.
    const apart = ending.outcome.during === 'load' ? loadApart(loading) : undefined;
    if (apart && !apart.problems.length) return joinParts(apart.parts);
    tell((apart ?? ending.outcome).problems);
    process.exitCode = 1;
    return undefined;
  } finally {
    discard(folder);
  }
}
