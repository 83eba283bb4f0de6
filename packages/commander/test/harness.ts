import { mount } from 'argloom/commander';
import { Command, CommanderError } from 'commander';
import { program as registry, words } from '../../core/test/harness';

/** A private registry, and a commander program that records its output and throws in place of exiting. */
export function halfway(settings = {}) {
  const app = registry(settings);
  const printed = { stdout: '', stderr: '' };
  const program = new Command('app').exitOverride().configureOutput({
    writeOut: (text) => (printed.stdout += text),
    writeErr: (text) => (printed.stderr += text),
    getOutHelpWidth: () => 120,
  });
  const begin = (method, line) => {
    Object.assign(printed, { stdout: '', stderr: '' });
    return program[method](words(line), { from: 'user' });
  };
  const ended = (error) => {
    if (!(error instanceof CommanderError)) throw error;
    return { ...printed, exitCode: error.exitCode, code: error.code };
  };
  return {
    app,
    program,
    mount: () => mount(program, { registry: app }),
    parse(line = '') {
      try {
        begin('parse', line);
        return { ...printed };
      } catch (error) {
        return ended(error);
      }
    },
    parseAsync: (line = '') => begin('parseAsync', line).then(() => ({ ...printed }), ended),
  };
}

export const QUIET = { stdout: '', stderr: '' };
