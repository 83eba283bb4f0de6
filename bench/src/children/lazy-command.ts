import { define, flag } from 'argloom';

const options = define({ force: flag({ help: 'Do it anyway' }) }, { command: 'command0' });

export function run(): void {
  process.exitCode = options.force ? 0 : 1;
}
