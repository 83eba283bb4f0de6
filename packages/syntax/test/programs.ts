// The trickier options of ten programs, and model-written lines of the kind that people type for them. Each line has the
// values that the program's own parser gives: mocha 12, jest 29, vite 8, vitest 4, tsc 5, pm2 7, prettier 3, eslint 8,
// nodemon 3 and concurrently 9.
import { flag, integer, list } from 'argloom';
import { syntax } from 'argloom/syntax';
import { operands, text } from '../../core/test/harness';

const number = (spec = {}) => text({ type: integer(), ...spec });
const optional = (spec = {}) => text({ implicitValue: true, ...spec });
const repeated = (spec = {}) => text({ multiple: true, ...spec });
const maybe = (spec = {}) => flag({ default: null, ...spec });

export const programs = {
  jest: {
    plugin: syntax('yargs', { greedyValues: true }),
    fields: {
      coverage: maybe(),
      watchAll: maybe(),
      cache: maybe(),
      runInBand: flag({ short: 'i' }),
      updateSnapshot: flag({ short: 'u' }),
      maxWorkers: text({ short: 'w' }),
      testNamePattern: text({ short: 't' }),
      testPathIgnorePatterns: repeated({ variadic: true }),
      files: operands(),
    },
    lines: {
      '--coverage=false --watchAll=false': { coverage: false, watchAll: false },
      '--coverage false src --no-watchAll --no-cache': {
        coverage: false,
        watchAll: false,
        cache: false,
        files: ['src'],
      },
      '--testPathIgnorePatterns a b -iu': { testPathIgnorePatterns: ['a', 'b'], runInBand: true, updateSnapshot: true },
      '--testPathIgnorePatterns=a b -- c': { testPathIgnorePatterns: ['a', 'b'], files: ['c'] },
      '-w=50% --t adds --run-in-band': { maxWorkers: '50%', testNamePattern: 'adds', runInBand: true },
    },
  },
  mocha: {
    plugin: syntax('yargs', { unknownValues: false }),
    settings: { unknownOptions: 'keep' },
    fields: {
      reporter: text({ short: 'R' }),
      config: text({ negatable: true }),
      timeout: text({ short: 't', aliases: ['timeouts'], negatable: true }),
      require: repeated({ short: 'r' }),
      color: maybe({ short: 'c', aliases: ['colors'] }),
      exit: flag(),
      files: operands(),
    },
    lines: {
      '-R spec --no-config': { reporter: 'spec', config: false },
      '-r a --require b test --no-colors --exit': { require: ['a', 'b'], color: false, exit: true, files: ['test'] },
      '--no-timeouts --inspect-brk a.js': { timeout: false, files: ['a.js'], rest: ['--inspect-brk'] },
      '--timeout 1s -t 2s': { timeout: '2s' },
    },
  },
  vitest: {
    plugin: syntax('yargs'),
    commands: { watch: { default: true }, run: {} },
    fields: {
      coverage: flag(),
      coverageEnabled: flag({ long: 'coverage.enabled' }),
      coverageReporter: repeated({ long: 'coverage.reporter' }),
      reportOnFailure: flag({ long: 'coverage.report-on-failure' }),
      fileParallelism: flag({ default: true }),
      browser: optional(),
      changed: optional(),
      watch: maybe({ short: 'w' }),
    },
    lines: {
      '--coverage.enabled --no-file-parallelism --browser=chrome': {
        coverageEnabled: true,
        fileParallelism: false,
        browser: 'chrome',
      },
      'run --coverage.reporter=text --coverage.reporter lcov --coverage.reportOnFailure': {
        coverageReporter: ['text', 'lcov'],
        reportOnFailure: true,
      },
      '--changed HEAD~1 --watch false --fileParallelism=false': {
        changed: 'HEAD~1',
        watch: false,
        fileParallelism: false,
      },
    },
  },
  vite: {
    plugin: syntax('yargs'),
    commands: {
      dev: { default: true, fields: { host: optional(), port: number(), strictPort: flag(), root: operands() } },
      build: { fields: { minify: optional({ negatable: true }), outDir: text(), emptyOutDir: maybe() } },
    },
    fields: { mode: text({ short: 'm' }), clearScreen: maybe() },
    lines: {
      '--host --port 3000': { host: true, port: 3000 },
      'app --host 0.0.0.0 --strictPort --clearScreen false': {
        root: ['app'],
        host: '0.0.0.0',
        strictPort: true,
        clearScreen: false,
      },
      '--mode test build --outDir=out --no-minify --emptyOutDir': {
        mode: 'test',
        outDir: 'out',
        minify: false,
        emptyOutDir: true,
      },
    },
  },
  tsc: {
    plugin: syntax({ flagValues: 'separate', dashes: 'any', clusters: false, nameCase: 'any', repeats: 'last' }),
    fields: {
      project: text({ short: 'p' }),
      noEmit: maybe(),
      watch: flag({ short: 'w' }),
      outDir: text(),
      lib: text({ type: list(), lastWins: true }),
      noLib: maybe(),
      files: operands(),
    },
    lines: {
      '-p x --noEmit false --outdir out': { project: 'x', noEmit: false, outDir: 'out' },
      '-noemit --w a.ts -P x': { noEmit: true, watch: true, project: 'x', files: ['a.ts'] },
      '-watch --lib es5 --lib es2020,dom --noLib': { watch: true, lib: ['es2020', 'dom'], noLib: true },
    },
  },
  pm2: {
    plugin: syntax('commander'),
    commands: { start: { fields: { files: operands(), args: operands({ takes: 'after-dashes' }) } } },
    fields: {
      name: text({ short: 'n' }),
      instances: text({ short: 'i' }),
      pid: text({ short: 'p' }),
      watch: optional(),
      nodeArgs: text(),
      autorestart: flag({ default: true }),
    },
    lines: {
      'start app -- -p 1': { files: ['app'], args: ['-p', '1'] },
      '--name web start app -i -1 --watch --no-autorestart': {
        name: 'web',
        files: ['app'],
        instances: '-1',
        watch: true,
        autorestart: false,
      },
      'start npm --node-args --inspect --watch src -- run dev': {
        files: ['npm'],
        nodeArgs: '--inspect',
        watch: 'src',
        args: ['run', 'dev'],
      },
    },
  },
  prettier: {
    plugin: syntax('yargs', { nameCase: 'exact' }),
    fields: {
      write: flag({ short: 'w' }),
      semi: maybe(),
      useTabs: maybe(),
      config: text({ negatable: true }),
      files: operands(),
    },
    lines: {
      '--no-semi --no-config -w .': { semi: false, config: false, write: true, files: ['.'] },
      '--use-tabs false --semi=true --write a': { useTabs: false, semi: true, write: true, files: ['a'] },
    },
  },
  eslint: {
    plugin: syntax({ flagValues: 'attached', shortEquals: true, negations: 'all', repeats: 'last' }),
    fields: {
      ext: text({ type: list() }),
      eslintrc: flag({ default: true }),
      fix: flag(),
      config: text({ short: 'c' }),
      maxWarnings: number(),
      files: operands(),
    },
    lines: {
      '--ext .js,.ts --no-eslintrc . --ext .vue': { ext: ['.js', '.ts', '.vue'], eslintrc: false, files: ['.'] },
      '--fix=true --max-warnings=-1 -c x src': { fix: true, maxWarnings: -1, config: 'x', files: ['src'] },
    },
  },
  nodemon: {
    plugin: syntax({ clusters: false, repeats: 'last' }),
    settings: { unknownOptions: 'keep', extraOperands: 'keep' },
    fields: { watch: repeated({ short: 'w' }), ext: text({ short: 'e' }), exec: text({ short: 'x' }) },
    lines: {
      '--inspect app.js --port 1': { rest: ['--inspect', 'app.js', '--port', '1'] },
      '-w src app.js -e ts,json -env dev': { watch: ['src'], ext: 'ts,json', rest: ['app.js', '-env', 'dev'] },
      '--exec tsx app.js -- -w 2': { exec: 'tsx', rest: ['app.js', '-w', '2'] },
    },
  },
  concurrently: {
    plugin: syntax('yargs'),
    fields: {
      killOthers: flag({ short: 'k' }),
      raw: flag({ short: 'r' }),
      names: text({ short: 'n' }),
      killSignal: text({ aliases: ['ks'] }),
      files: operands(),
      args: operands({ takes: 'after-dashes' }),
    },
    lines: {
      '-k -n a,b x -- y': { killOthers: true, names: 'a,b', files: ['x'], args: ['y'] },
      '-kr x y --ks SIGKILL -n=a,b': {
        killOthers: true,
        raw: true,
        killSignal: 'SIGKILL',
        names: 'a,b',
        files: ['x', 'y'],
      },
    },
  },
};
