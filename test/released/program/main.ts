// Plays every scene with the copies that the cast names, and prints what came of each.
// It uses only the first release's API, but for second-release.ts, which is played with the releases that have it.
//   library, application       declare (see declare.ts)
//   builder                    builds the schema, and perhaps its cached views, before the parse
//   parser, validator, actor   run one stage each
//   reader                     asks the queries
//   extensions                 supplies argloom/config, completion, report and testing
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { application, library, MISTAKES } from './declare';
import { LINES } from './lines';
import { secondReleaseLines } from './second-release';

const { cast, first, format, buildsViews, hasSecondApi } = JSON.parse(process.argv[2]);
const load = format === 'cjs' ? createRequire(import.meta.url) : (name) => import(name);
const order = first === 'library' ? ['library', 'application'] : ['application', 'library'];

const modules = { library, application };
const copies = {};
for (const role of [...order, ...Object.keys(cast)]) copies[role] = await load(cast[role]);
const { builder, parser, validator, actor, reader } = copies;
const extension = (name) => load(`${cast.extensions}/${name}`);
const { argFiles, configFile, envFile } = await extension('config');
const { completion } = await extension('completion');
const { report, reportOption } = await extension('report');
const { invoke } = await extension('testing');

const usualPlugins = () => [argFiles(), envFile(), configFile({ option: 'config' }), completion(), reportOption()];

/** Declares the program anew. */
function declare(settings = {}, makePlugins = usualPlugins) {
  const calls = [];
  const program = { calls, owners: { more: {} }, log: (...call) => void calls.push(call) };
  copies[first].reset();
  for (const role of order) modules[role](copies[role], program);
  const plugins = makePlugins();
  copies.application.configure({ name: 'vcs', version: '1.0', envPrefix: 'APP', plugins, ...settings });
  return program;
}

const withoutHelp = (data) => JSON.parse(JSON.stringify(data, (key, value) => (key === 'help' ? undefined : value)));

/** All that the queries tell of an accepted line. */
function read({ Server, Database, Pool, plain, push, more }) {
  const values = reader.introspect().values();
  return {
    fields: inspect([{ ...Server }, { ...reader.get(Database) }, { ...reader.get(Pool) }, plain, push, more]),
    values: values.map((one) => ({ ...one, value: inspect(one.value) })),
    set: values.filter(({ key }) => reader.isSet(key)).map(({ key }) => [key, reader.sourceOf(key)]),
    byDeclaredId: reader.isSet('workers'),
    byRef: reader.sourceOf(copies.library.ref(() => Server, 'port')),
    command: reader.selectedCommand() ?? null,
    rest: reader.rest(),
    occurrences: reader.occurrences(),
    toArgv: reader.toArgv(),
    concealed: reader.introspect().concealer()('is hunter2hunter2 or second-key'),
    report: JSON.parse(report({ format: 'json' })).arguments,
  };
}

async function playLine(line, { settings, plugins, declareMore }) {
  const { calls, log, owners } = declare(settings, plugins);
  declareMore?.(copies.application, { library: copies.library, log, owners });
  const all = line ? line.split(' ') : [];
  const env = Object.fromEntries(all.filter((word) => /^[A-Z_]+=/.test(word)).map((word) => word.split('=')));
  const words = all.slice(Object.keys(env).length);
  const promised = { calls, stages: [] };
  const wording = {};
  builder.schema();
  if (buildsViews) promised.preview = withoutHelp(await builder.introspect().preview(words));

  async function main() {
    const passed = (isAccepted) => promised.stages.push(isAccepted) && isAccepted;
    if (!passed(await parser.parseAsync()) || !passed(await validator.validateAsync())) return;
    promised.read = read(owners);
    if (words.length < 3) wording.help = reader.help();
    try {
      await actor.actions();
    } catch (error) {
      promised.thrown = kindOf(error);
      // `run` turns another copy's UsageError into a diagnostic.
      await actor.run();
    }
  }

  const { exitCode, stdout, stderr, diagnostics } = await invoke(words, { env, main });
  const outcome = exitCode ? 'refused' : promised.read ? 'accepted' : 'answered';
  const codes = diagnostics.map(({ message, tip, ...rest }) => rest);
  // Saved completion scripts read the candidates, so those are promised. What follows a tab describes one.
  const candidates = line.includes('=candidates') ? stdout.replace(/\t.*/g, '') : '';
  return {
    promised: { outcome, exitCode, codes, candidates, printed: [!!stdout, !!stderr], ...promised },
    wording: { stdout, stderr, ...wording },
  };
}

/** The error classes that an error is an instance of, in every copy. */
const kindOf = (error) =>
  ['SchemaError', 'StageError', 'UsageError']
    .filter((name) => Object.values(copies).every((copy) => error instanceof copy[name]))
    .join() || String(error.stack);

/** Uses of the program other than one line through the three stages, by outcome. */
const OTHER_SCENES = {
  'described: the schema, with every command loaded': async () => {
    await builder.introspect().loadCommands();
    builder.help();
    return { promised: withoutHelp(reader.schema()), wording: { help: reader.help('gc prune') } };
  },
  'described: a second parse, without waiting': () => {
    parser.parse(['push', '--tls', '--cert=a', '-tx']);
    const stages = [builder.parse(['node', 'vcs', 'push', '-v'], { start: 2 }), validator.validate()];
    return { promised: { stages, words: reader.toArgv(), source: reader.sourceOf('verbose') } };
  },
  "described: another copy's private registry": async () => {
    const registry = copies.library.createRegistry();
    registry.define({ size: copies.application.option({ type: builder.bytes() }) });
    const { exitCode } = await invoke(['--size=x'], { registry });
    registry.parse(['--size=1kB']);
    return { promised: { exitCode, values: reader.introspect(registry).values() } };
  },
  "described: a type from the compiler's metadata": async () => {
    const { Option } = await load(`${cast.library}/reflect`);
    class Retry {
      static tries = undefined;
    }
    // What the compiler emits for `@Option() static tries?: number`, which the bundler of this program cannot.
    Reflect.defineMetadata('design:type', Number, Retry, 'tries');
    Option()(Retry, 'tries');
    return { promised: { isAccepted: parser.parse(['push', '--tries=3']), tries: Retry.tries } };
  },
  'StageError: a query before the parse': () => reader.isSet('port'),
  'StageError: a lazy command without waiting': () => parser.parse(['gc']),
  'StageError: actions before validation': () => parser.parse(['push']) && actor.actions(),
  'StageError: a declaration after the parse': () => {
    parser.parse(['push']);
    copies.library.command({ name: 'late' });
    validator.validate();
  },
  'StageError: a parse during another': () => Promise.all([parser.parseAsync(['gc']), builder.parseAsync(['push'])]),
};
for (const [name, mistake] of Object.entries(MISTAKES)) {
  OTHER_SCENES[`SchemaError: ${name}`] = () => {
    mistake(copies.application);
    builder.schema();
  };
}

/** Each scene's name starts with the outcome that it is meant to have. */
const results = {};
async function record(scene, play) {
  try {
    const { promised, wording = {} } = await play();
    results[scene] = { promised: { outcome: 'described', ...promised }, wording };
  } catch (error) {
    results[scene] = {
      promised: { outcome: kindOf(error), problems: error.problems?.length },
      wording: { message: error.message },
    };
  }
}

const libraryExtension = (name) => load(`${cast.library}/${name}`);
const laterLines = hasSecondApi ? await secondReleaseLines({ extension, libraryExtension }) : [];
for (const { settings, plugins, declareMore, ...byOutcome } of [...LINES, ...laterLines]) {
  for (const [outcome, lines] of Object.entries(byOutcome)) {
    for (const line of lines)
      await record(`${outcome}: vcs ${line} ${JSON.stringify(settings)}`, () =>
        playLine(line, { settings, plugins, declareMore }),
      );
  }
}
for (const [scene, play] of Object.entries(OTHER_SCENES)) await record(scene, () => declare() && play());
console.log(JSON.stringify(results));
