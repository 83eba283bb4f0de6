// Runs one program under every supported toolchain. Words after `--` keep the cases whose names hold them all.
// It needs Node, npm and git, and installs the versions of toolchains.ts into node_modules/.cache. The git case installs
// the latest commit, not the working tree. Chromium is the one on PATH or named by CHROMIUM. Without one its cases are
// skipped, or fail if ARGLOOM_SKIP_NOTHING is set.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { MATRIX } from './cases/matrix';
import { COMMANDER_CASES } from './commander-cases';
import { CONTAINER_CASES } from './container-cases';
import { FORMAT_CASES } from './format-cases';
import { PROCESS_CASES } from './process-cases';
import { createProject, installPacked } from './project';
import { RERUN_CASES } from './rerun-cases';
import { RUNNER_CASES } from './runner-cases';
import { runtimeFacts } from './runtime-facts';
import { TOOL_CASES } from './tool-cases';

const filters = process.argv.slice(2);
const isWanted = (name: string) => filters.every((word) => name.toLowerCase().includes(word.toLowerCase()));
const cases = MATRIX.flatMap(([compiler, runtime, dialects, limits]) =>
  dialects.map((dialect) => ({
    compiler,
    runtime,
    dialect,
    hidesBareReads: limits?.hidesBareReadsIn === dialect,
    name: `${compiler.title} | ${runtime.title} | ${dialect}`,
  })),
).filter(({ name }) => isWanted(name));

const tally = { passed: 0, failed: 0, skipped: 0 };

function fail(name: string, error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  tally.failed++;
  console.log(`FAIL  ${name}\n${message.trimEnd().replace(/^/gm, '      ')}`);
}

async function attempt(name: string, check: () => unknown): Promise<void> {
  const start = performance.now();
  try {
    await check();
    tally.passed++;
    console.log(`ok    ${name} (${((performance.now() - start) / 1000).toFixed(1)} s)`);
  } catch (error) {
    fail(name, error);
  }
}

async function runCases(scratch: string): Promise<void> {
  const packed = join(scratch, 'packed');
  await installPacked(packed);
  // The workers share one iterator, so each case runs once.
  const queue = cases.entries();
  async function work(): Promise<void> {
    for (const [index, { name, compiler, runtime, dialect, hidesBareReads }] of queue) {
      if (runtime.missing && !process.env.ARGLOOM_SKIP_NOTHING) {
        tally.skipped++;
        console.log(`skip  ${name}: ${runtime.missing}`);
        continue;
      }
      await attempt(name, async () => {
        const project = { ...createProject(join(scratch, `case-${index}`), dialect, packed), hidesBareReads };
        await runtime.check(project, await compiler.build(project, runtime.entry));
      });
    }
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
  for (const [name, check] of runtimeFacts(packed)) if (isWanted(name)) await attempt(name, check);
  for (const { name, check } of [
    ...TOOL_CASES,
    ...CONTAINER_CASES,
    ...RERUN_CASES,
    ...RUNNER_CASES,
    ...PROCESS_CASES,
    ...FORMAT_CASES,
    ...COMMANDER_CASES,
  ])
    if (isWanted(name)) await attempt(name, () => check(scratch, packed));
  if (tally.passed + tally.failed + tally.skipped === 0) throw new Error(`no case's name holds: ${filters.join(', ')}`);
}

async function main(): Promise<void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'argloom-compat-')));
  await runCases(scratch).catch((error) => fail('setting up', error));
  const { passed, failed, skipped } = tally;
  if (failed) console.log(`The projects are kept in ${scratch}`);
  else rmSync(scratch, { recursive: true, maxRetries: 3 });
  console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
  process.exitCode = failed ? 1 : 0;
}

void main();
