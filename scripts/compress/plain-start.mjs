// Finds out which functions of the main entry nearly every program runs, by starting a plain one.
import { Session } from 'node:inspector/promises';
import { runInNewContext } from 'node:vm';

/** @param {typeof import('argloom')} argloom */
function plainProgram({ define, flag, option, positional, parse, validate }) {
  define({
    verbose: flag({ short: 'v', help: 'Say more' }),
    name: option({ default: 'world' }),
    tag: option({ type: String, multiple: true }),
    files: positional({ type: String, multiple: true }),
  });
  parse();
  validate();
}

const ARGV = ['node', 'program.js', '-v', '--name', 'you', '--tag', 'a', '--tag=b', 'one', 'two'];

/**
 * The places in `code` at which a function that has run ends. The program gets a process of its own making, so the answer
 * is the same on every machine.
 * @param {string} code The main entry as CommonJS.
 * @returns {Promise<Set<number>>}
 */
export async function functionsOfPlainStart(code) {
  const filename = 'main-entry.cjs';
  const session = new Session();
  session.connect();
  try {
    await session.post('Profiler.enable');
    await session.post('Profiler.startPreciseCoverage', { callCount: true });
    const world = { module: { exports: {} }, process: { argv: ARGV, env: {} }, URL };
    runInNewContext(`${code};(${plainProgram})(module.exports)`, world, filename);
    const { result } = await session.post('Profiler.takePreciseCoverage');
    const functions = result.find(({ url }) => url === filename)?.functions;
    if (!functions) throw new Error('V8 has not said which functions a plain start runs');
    return new Set(functions.flatMap(({ ranges: [whole] }) => (whole?.count ? whole.endOffset : [])));
  } finally {
    session.disconnect();
  }
}
