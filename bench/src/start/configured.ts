// A program of 20 options as it would be shipped, with a .env and a config file, and its twin. Each exports what it read.
import { type OptionSpec, optionsOf } from '../program';
import { field, lines } from '../wait/programs';

const options = optionsOf(20);
const CONFIG_FILES = JSON.stringify(['app.json', 'app.yaml', 'app.toml']);

export const WITH_ARGLOOM = `import { configure, define, flag, integer, option, positional } from 'argloom';
import { completion } from 'argloom/completion';
import { configFile, envFile } from 'argloom/config';
import { main } from 'argloom/main';
import { toml } from 'argloom/toml';
import { yaml } from 'argloom/yaml';
const values = define({
${lines(options, field)}
files: positional({ type: String, multiple: true, help: 'Files' }),
});
const config = configFile({ paths: ${CONFIG_FILES}, parsers: { '.yaml': yaml, '.toml': toml } });
configure({ name: 'app', version: '1.0.0', envPrefix: 'APP', plugins: [envFile(), config, completion()] });
export let result;
await main(() => {
  result = { values, operands: values.files };
});`;

function addOption({ name, type, help }: OptionSpec): string {
  const option = `new Option('--${name}${type === 'flag' ? '' : ' <value>'}', '${help}').env('APP_${name.toUpperCase()}')`;
  return `program.addOption(${option}${type === 'integer' ? '.argParser(Number)' : ''});`;
}

/** It too loads a YAML or TOML parser only for such a file. It goes without completion, which commander lacks. */
export const WITH_COMMANDER = `import { Command, Option } from 'commander';
import { cosmiconfigSync } from 'cosmiconfig';
import dotenv from 'dotenv';
dotenv.config({ quiet: true });
const program = new Command('app').version('1.0.0').argument('[files...]', 'Files');
${lines(options, addOption)}
const require = (name) => process.getBuiltinModule('node:module').createRequire(import.meta.url)(name);
const loaders = { '.toml': (_file, text) => require('smol-toml').parse(text) };
const found = cosmiconfigSync('app', { searchPlaces: ${CONFIG_FILES}, loaders }).search();
for (const [name, value] of Object.entries(found?.config ?? {})) program.setOptionValueWithSource(name, value, 'config');
export let result;
await program.action((operands, values) => {
  result = { values, operands };
}).parseAsync();`;
