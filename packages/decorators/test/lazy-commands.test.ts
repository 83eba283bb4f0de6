import { introspect, ref, SchemaError } from 'argloom';
import { configFile, envFile } from 'argloom/config';
import fc from 'fast-check';
import { inFolder } from '../../config/test/saved';
import { problemsOf, program, text } from '../../core/test/harness';

const RUNS = 150 * Number(process.env.FUZZ_SCALE ?? 1);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

/** Each command has an option that no other has. Some are a letter away from a global one, or the start of its name. */
const OWN = { build: 'target', serve: 'ports', remote: 'log', 'remote add': 'fetch' };
const COMMANDS = Object.keys(OWN);
const IDS = ['port', 'log-level', 'cert', 'db-url', ...Object.values(OWN)];

const command = fc.constantFrom(...COMMANDS);
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
/** A ref to a command's own option, with or without the command's name. */
const target = fc.tuple(command, fc.boolean()).map(([name, isKey]) => (isKey ? `${name} ${OWN[name]}` : OWN[name]));
const shape = fc.record({ base: fc.constantFrom('Plain', 'Base', 'Db'), needsPort: fc.boolean(), tag: fc.boolean() });
const someIds = fc.subarray(IDS, { maxLength: 2 });

const scenario = fc.record({
  shapes: fc.tuple(...COMMANDS.map(() => shape)),
  conflict: sometimes(target),
  subset: sometimes(target),
  after: sometimes(target),
  adjusted: sometimes(target),
  watched: sometimes(target),
  nearMisses: fc.constantFrom(undefined, 'error'),
  lazy: fc.subarray(COMMANDS, { minLength: 1 }),
  sections: fc.tuple(...COMMANDS.map(() => someIds)),
  variables: someIds,
  chosen: fc.constantFrom('', ...COMMANDS, ...COMMANDS),
  typed: someIds,
  namesFile: fc.boolean(),
});

/** The ids that a line or a section can give under a command. */
function idsUnder({ shapes }, name) {
  const path = COMMANDS.filter((one) => `${name} `.startsWith(`${one} `));
  const inherited = { Plain: [], Base: ['cert'], Db: ['cert', 'db-url'] };
  return ['port', 'log-level', ...path.flatMap((one) => [OWN[one], ...inherited[baseOf(shapes, one)]])];
}

/** Some class has to extend each base, and `build` sees to that. `remote add` gets those of `remote`. */
const baseOf = (shapes, name) => ({ build: 'Db', 'remote add': 'Plain' })[name] ?? shapes[COMMANDS.indexOf(name)].base;

function declare(drawn, lazy) {
  const { shapes, conflict, subset, after, adjusted, watched, nearMisses } = drawn;
  const declared = new Set(COMMANDS.flatMap((name) => idsUnder(drawn, name)));
  const variables = drawn.variables.filter((id) => declared.has(id));
  const env = Object.fromEntries(variables.map((id) => [`APP_${id.toUpperCase().replace('-', '_')}`, 'env']));
  const plugins = [envFile({ option: 'serve dotenv' }), configFile({ option: 'config', paths: ['app.json'] })];
  const app = program({ envPrefix: 'APP', nearMisses, plugins, host: { env } });
  const { Action, Command, Group, Option } = app;
  const seen = [];

  @Group()
  class Global {
    @Option({ type: String, conflictsWith: conflict && [conflict], order: after && { help: { after } } }) port;
    @Option({ type: String, subsets: subset && [subset], atMostOneOf: 'one' }) logLevel;
    @Action(watched ?? 'port') watch(value) {
      seen.push(value);
    }
  }
  class Plain {
    run() {
      const sources = [...declared, ref(Base, 'cert'), ref(Db, 'dbUrl')].map((one) => app.sourceOf(one).kind);
      seen.push({ ...this }, { ...app.get(Global) }, sources);
    }
  }
  class Base extends Plain {
    @Option({ type: String }) cert;
    @Option({ type: String }) config = 'default.json';
  }
  class Db extends Base {
    @Option({ type: String, dependsOn: [ref(Base, 'cert')] }) dbUrl;
  }
  if (adjusted) app.adjust(adjusted, { default: 'adjusted' });

  for (const [at, name] of COMMANDS.entries()) {
    // No relation may contradict one that a global option has with this command's.
    const needsPort = shapes[at].needsPort && !conflict?.endsWith(OWN[name]);
    const tag = shapes[at].tag && !subset?.endsWith(OWN[name]);
    const load = async () => {
      @Command({ name })
      class _Own extends { Plain, Base, Db }[baseOf(shapes, name)] {
        @Option({ type: String, long: OWN[name], dependsOn: needsPort ? ['port'] : [], atMostOneOf: tag ? 'one' : [] })
        own;
      }
      if (name === 'serve') app.define({ dotenv: text() }, { command: name });
    };
    if (lazy.includes(name)) app.command({ name, load });
    else load();
  }
  return { app, seen };
}

function filesOf(drawn) {
  const sectionOf = (name) => {
    const ids = drawn.sections[COMMANDS.indexOf(name)].filter((id) => idsUnder(drawn, name).includes(id));
    return Object.fromEntries(ids.map((id) => [id, `for ${name}`]));
  };
  const remote = { ...sectionOf('remote'), add: sectionOf('remote add') };
  const sections = { build: sectionOf('build'), serve: sectionOf('serve'), remote };
  return {
    'app.json': JSON.stringify(sections),
    'default.json': JSON.stringify({ ...sections, 'log-level': 'default' }),
    'named.json': '{ "port": "named" }',
  };
}

test("making commands lazy changes no line's values or exit code", async () => {
  const tally = { accepted: 0, refused: 0 };
  const isSame = fc.asyncProperty(scenario, async (drawn) => {
    const ids = idsUnder(drawn, drawn.chosen);
    const options = drawn.typed.filter((id) => ids.includes(id)).map((id) => `--${id}=typed`);
    const file = drawn.namesFile && ids.includes('cert') ? '--config=named.json' : '';
    const line = [drawn.chosen, ...options, file].join(' ');
    inFolder(filesOf(drawn));
    const outcomeWith = async (lazy) => {
      const { app, seen } = declare(drawn, lazy);
      const { ok, exitCode, errors } = await app.go(line);
      await introspect(app).loadCommands();
      return { ok, exitCode, errors, seen, problems: problemsOf(app) };
    };
    const eager = await outcomeWith([]);
    expect(await outcomeWith(drawn.lazy)).toEqual(eager);
    tally[eager.ok ? 'accepted' : 'refused']++;
  });
  await fc.assert(isSame, { seed: SEED, numRuns: RUNS });
  expect(tally.accepted).toBeGreaterThan(RUNS * 0.3);
  expect(tally.refused).toBeGreaterThan(RUNS * 0.1);
});

const mistakes = {
  'would be lost': ({ Flag }) =>
    class {
      @Flag() lost = false;
    },
  "'conflictsWith' of '--port'": (app) => app.define({ port: text({ conflictsWith: ['absent'] }) }),
  'adjust()': (app) => app.adjust('absent', { hidden: true }),
  '@Validate': ({ Validate }) =>
    class {
      @Validate('absent') static check() {}
    },
  'configFile: no argument': (app) => app.configure({ plugins: [configFile({ option: 'absent' })] }),
  'envFile: no argument': (app) => app.configure({ plugins: [envFile({ option: 'gc absent' })] }),
};

test.each(Object.entries(mistakes))('a mistake is found once every command is loaded: %s', async (problem, make) => {
  const app = program();
  app.command({ name: 'gc', load: async () => ({ run() {} }) });
  make(app);
  expect(problemsOf(app)).toEqual([]);
  await introspect(app).loadCommands();
  expect(problemsOf(app)).toEqual([expect.stringContaining(problem)]);
});

test('a ref that waits for a lazy command gets a warning if it looks misspelt', () => {
  const app = program({ nearMisses: 'error' });
  app.command({ name: 'gc', load: async () => ({ run() {} }) });
  app.command({ name: 'status', run() {} });
  app.define({ quiet: text(), verbose: text({ conflictsWith: ['quite'] }) });
  expect(app.check('status')).toMatchObject({ ok: true, stderr: expect.stringContaining("did you mean 'quiet'?") });
});

test("a query by a base class's field means the copy of the chosen command, even if the base is a command too", () => {
  const app = program();
  class Base {
    @app.Option({ type: String }) cert;
    run() {}
  }
  @app.Command({ name: 'serve' })
  class Serve extends Base {}
  @app.Command({ name: 'preview' })
  class _Preview extends Serve {}
  app.command({ name: 'init', run() {} });
  const answers = (line) => app.check(line).ok && [Base, Serve].map((owner) => app.isSet(ref(owner, 'cert'))).join();
  const lines = ['serve --cert c', 'preview --cert c', 'preview', 'init'];
  expect(lines.map(answers)).toEqual(['true,true', 'true,true', 'false,false', 'false,false']);
  expect(() => app.isSet(ref(Base, 'absent'))).toThrow(SchemaError);
});

test('a query by a base class is refused where the line has two copies of its field', () => {
  const app = program();
  class Base {
    @app.Option({ type: String }) host;
  }
  @app.Group({ prefix: 'primary' })
  class _Primary extends Base {}
  @app.Group({ prefix: 'replica' })
  class _Replica extends Base {}
  app.check('--primary-host h');
  expect(() => app.isSet(ref(Base, 'host'))).toThrow('name the subclass that is meant');
});
