// The programs whose users' waits are measured, as the files that would be published.
import { type OptionSpec, optionsOf } from '../program';

const MODULES = 30;
const PER_MODULE = 10;

export const field = ({ name, type, help }: OptionSpec) =>
  type === 'flag'
    ? `${name}: flag({ help: '${help}' }),`
    : `${name}: option({ type: ${type === 'string' ? 'String' : 'integer()'}, help: '${help}' }),`;

const optionCall = ({ name, type, help }: OptionSpec) =>
  `program.option('--${name}${type === 'flag' ? '' : ' <value>'}', '${help}');`;

export const lines = (options: readonly OptionSpec[], write: (option: OptionSpec) => string) =>
  options.map(write).join('\n');

/** An application with 300 options in 30 modules that import NestJS, and its twin with commander. */
export function application(): Record<string, string> {
  const options = optionsOf(MODULES * PER_MODULE);
  const modules = Array.from({ length: MODULES }, (_, n) => [
    `module${n}.js`,
    `import { Injectable } from '@nestjs/common';
import { define, flag, integer, option } from 'argloom';
export const options = define({
${lines(options.slice(n * PER_MODULE, (n + 1) * PER_MODULE), field)}
}, { title: 'Module ${n}' });
export class Service {}
Injectable()(Service);`,
  ]);
  return {
    ...Object.fromEntries(modules),
    'modules.js': `import 'reflect-metadata';
import '@nestjs/core';
${modules.map(([file]) => `import './${file}';`).join('\n')}`,
    'application.js': `import { configure, run } from 'argloom';
import { completion } from 'argloom/completion';
import './modules.js';
configure({ name: 'app', version: '1.0.0', plugins: [completion()] });
await run();`,
    'twin.js': `import { Command } from 'commander';
const program = new Command('app').version('1.0.0');
${lines(options, optionCall)}
await program.action(() => import('./modules.js')).parseAsync();`,
  };
}
