// What 5e8e091 added to the API, as more declarations and lines for the program. The rows read as those of lines.ts.
// Each `declareMore` divides a feature between the application's copy and the library's, wherever it has two sides.

function relationsOnValues({ define, flag, option }, { library, owners }) {
  owners.more.mode = library.define({
    mode: library.option({
      type: library.choice(['plain', 'safe']),
      default: 'plain',
      dependsOn: [{ arg: 'seal', ifValue: 'safe' }],
    }),
  });
  owners.more.sealing = define({
    seal: option({ type: String }),
    terse: flag({ dependsOn: [{ arg: 'mode', hasValue: 'plain' }] }),
    local: flag({ conflictsWith: [{ arg: 'port', hasValue: ['80', '443'] }] }),
  });
}

function defaultCommand({ define, flag, positional }, { library, log, owners }) {
  library.command({
    name: 'status',
    default: true,
    description: 'Tells what has changed.',
    examples: 'vcs status --brief',
    footer: 'See also push.',
    run: () => log('status'),
  });
  library.command({ name: 'shell', deprecated: 'use debug', unknownOptions: 'keep', run: () => log('shell') });
  const fields = { brief: flag(), under: positional({ type: String }) };
  owners.more.status = define(fields, { command: 'status' });
}

function adjustedGroups({ adjust, adjustGroup }, { library, log, owners }) {
  const { define, flag, option } = library;
  const cache = { ttl: option({ default: 60, action: (ttl) => log('ttl', ttl) }), cold: flag({ dependsOn: ['ttl'] }) };
  owners.more.cache = define(cache, { key: 'acme-cache' });
  owners.more.metrics = define({ scrape: option({ default: '/metrics' }) });
  owners.more.tracing = define({ trace: flag(), depthLimit: option({ default: 3 }) });
  adjustGroup({ key: 'acme-cache' }, { prefix: 'cache', title: 'Cache', command: ['push', 'debug'] });
  adjustGroup({ has: 'scrape' }, { exclude: true });
  adjustGroup(owners.more.tracing, { advanced: true });
  adjust('depth-limit', { env: 'LIMIT' });
}

function groupDeclaredTwice(application, { library, owners }) {
  const declare = ({ define, option }) => define({ ttl: option({ default: 60 }) }, { key: 'acme-cache' });
  Object.assign(owners.more, { first: declare(library), second: declare(application) });
}

function earlyRead(_, { log, owners }) {
  log('read early', owners.plain.cert, owners.Server.port);
}

function computedDefaults({ define, option }, { library, log, owners }) {
  owners.more.editor = library.define({
    editor: library.option({ type: String, defaultFrom: () => log('editor') ?? 'ed', defaultText: 'your editor' }),
  });
  owners.more.pager = define({ pager: option({ type: String, defaultFrom: async () => 'less' }) });
}

function kindsOfWords({ command, define, flag, option, positional }, { library, log, owners }) {
  const texts = { type: String, multiple: true };
  owners.more.named = library.define({
    only: library.option({ ...texts, variadic: true }),
    point: library.option({ type: Number, multiple: true, variadic: { min: 2, max: 2 } }),
    rules: library.option({ default: 'rules.json', negatable: true }),
    open: library.option({ type: String, implicitValue: true }),
    sign: library.flag({ default: null }),
  });
  for (const name of ['exec', 'show']) command({ name, run: () => log(name) });
  const exec = { tool: positional({ type: String }), words: positional({ ...texts, takes: 'remainder' }) };
  const show = {
    paths: positional({ ...texts, takes: 'after-dashes' }),
    patch: flag({ short: 'p', shadows: true }),
    context: option({ default: 3 }),
  };
  Object.assign(owners.more, { exec: define(exec, { command: 'exec' }), show: define(show, { command: 'show' }) });
}

function containerInstances({ configure }, { log, owners }) {
  const pool = new owners.Pool();
  configure({ instanceFor: (Class) => log('instance for', Class.name) ?? (Class === owners.Pool ? pool : undefined) });
}

/** The plugins come from the copy that plays the extensions, and the formats from the library's. */
async function laterPlugins({ extension, libraryExtension }) {
  const { configFile, secretFiles } = await extension('config');
  const { explainOption } = await extension('report');
  const { syntax } = await extension('syntax');
  const { yaml } = await libraryExtension('yaml');
  const { toml } = await libraryExtension('toml');
  const formats = () => configFile({ option: 'config', parsers: { '.yaml': yaml, '.toml': toml } });
  return [
    {
      settings: { name: 'formats' },
      plugins: () => [formats(), secretFiles(), explainOption()],
      accepted: ['--config app.yaml push', '--config app.toml push', 'APP_DB_PASSWORD_FILE=secret.txt push'],
      refused: ['--config typo.yaml push', '--config typo.toml push', 'APP_DB_PASSWORD_FILE=missing.txt push'],
      answered: ['APP_PORT=90 -vp80 push a --explain'],
    },
    {
      settings: { name: 'yargs-syntax' },
      plugins: () => [syntax('yargs')],
      accepted: ['push --dbHost far -p=80 --force false', 'push -p 1 -p 2 --no-verify'],
      refused: ['push --dbHots far'],
    },
  ];
}

export const secondReleaseLines = async (loaders) => [
  {
    settings: { name: 'relations-on-values' },
    declareMore: relationsOnValues,
    accepted: ['push --terse', 'push --mode safe --seal wax', 'push --local -p 81', 'APP_MODE=plain push --terse'],
    refused: ['push --mode safe', 'push --mode safe --seal wax --terse', 'push --local -p 80'],
    answered: ['--help'],
  },
  {
    settings: { name: 'default-command' },
    declareMore: defaultCommand,
    accepted: ['', '--brief src', 'status --brief', '-- push', 'push', 'shell --what'],
    refused: ['push --brief', 'src more', 'status --what'],
    answered: ['--help', 'help status', '--completion=candidates fish --br'],
  },
  {
    settings: { name: 'adjusted-groups' },
    declareMore: adjustedGroups,
    accepted: ['push --cache-ttl 5 --cache-cold', 'debug --cache-ttl 6', 'LIMIT=9 stash --trace'],
    refused: ['stash --cache-ttl 5', 'push --ttl 5', 'debug --cache-cold', 'push --scrape /'],
    answered: ['push --help', '--help-all', '--completion=candidates fish debug --cache'],
  },
  { settings: { name: 'declared-twice' }, declareMore: groupDeclaredTwice, accepted: ['push --ttl 5'] },
  { settings: { name: 'early-read' }, declareMore: earlyRead, accepted: ['push', 'push --cert a.pem -p 80'] },
  { settings: { earlyReads: 'error' }, declareMore: earlyRead, accepted: ['push'], refused: ['push --cert a.pem'] },
  {
    settings: { name: 'computed-defaults' },
    declareMore: computedDefaults,
    accepted: ['push', 'push --editor vi', 'APP_PAGER=more push'],
    answered: ['--help'],
  },
  {
    settings: { name: 'kinds-of-words' },
    declareMore: kindsOfWords,
    accepted: [
      'push --only a b --point 1 -2 c',
      'push --no-rules --open --no-sign',
      'APP_RULES=false APP_OPEN=true push --sign',
      'exec -v grep -v --help',
      '-p 80 show -p --context 1 -- a -b',
    ],
    refused: ['push --point 1', 'push --only', 'show a'],
    answered: ['show --help', '--completion=candidates fish -p 80 show --pa'],
  },
  { settings: { name: 'container' }, declareMore: containerInstances, accepted: ['push -j 3'] },
  { settings: { nearMisses: 'error' }, accepted: ['push a'], refused: ['push --force false', 'APP_PROT=1 push'] },
  ...(await laterPlugins(loaders)),
];
