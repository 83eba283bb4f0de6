import { choice, flag, integer, option, positional } from 'argloom';
import { completion } from 'argloom/completion';
import { argFiles, configFile, envFile } from 'argloom/config';
import { english } from 'argloom/messages';
import { german } from 'argloom/messages/de';
import { japanese } from 'argloom/messages/ja';
import { explainOption, reportOption } from 'argloom/report';
import { inFolder } from '../../config/test/saved';
import { program } from '../../core/test/harness';

const LISTS =
  /^(names|commands|choices|spellings|subjects|values|orders|steps|files|sections|endings|variables|lines|codes)$/;
const NUMBERS = /^(count|line|radix|mebibytes)$/;

/** A wording's text, where each parameter is its own name in brackets. */
function filled(wording, fact) {
  if (typeof wording === 'string') return wording;
  const sample = (name) => {
    if (/^(is|may|takes|at|in)[A-Z]/.test(name)) return fact;
    if (NUMBERS.test(name)) return 7777;
    return LISTS.test(name) ? [`⟦${name}⟧`] : `⟦${name}⟧`;
  };
  return wording(new Proxy({}, { get: (_, name) => sample(name) }));
}

const parametersIn = (wording) =>
  [...new Set([true, false].flatMap((fact) => filled(wording, fact).match(/⟦\w+⟧|7777/g) ?? []))].sort();

describe.each([
  ['German', german, []],
  // It leaves out the English codes of diagnostics.
  ['Japanese', japanese, ['explainProblem', 'explainRefused']],
])('%s', (_, catalogue, shorter) => {
  test('has every key, and no other', () => expect(Object.keys(catalogue).sort()).toEqual(Object.keys(english).sort()));

  test('says all that the English says', () => {
    const differing = Object.keys(english).filter(
      (id) => `${parametersIn(catalogue[id])}` !== `${parametersIn(english[id])}`,
    );
    expect(differing).toEqual(shorter);
  });
});

test('no Japanese wording has an English word, but for what is typed or named so', () => {
  const typed = /--[\w-]+|\\u\w+|'node --check'|export default|module\.exports|https|\.env|\bset "|'extends'/g;
  const names = 'true false yes off null cmd Windows PowerShell JSON TOML URL ISO UTF BOM CommonJS MiB KiB'.split(' ');
  const wordsOf = (wording) =>
    filled(wording, true)
      .replace(/⟦\w+⟧/g, '')
      .replace(typed, '')
      .match(/[a-z]{3,}/gi) ?? [];
  expect(
    Object.values(japanese)
      .flatMap(wordsOf)
      .filter((word) => !names.includes(word)),
  ).toEqual([]);
});

describe('a program of several modules with config files, in Japanese', () => {
  // Its own names have at most two letters, so any longer word is argloom's.
  function app(files) {
    inFolder({ '.git': '', ...files });
    const plugins = [argFiles(), envFile(), configFile({ option: 'cf', paths: ['a.rc'], extends: true })];
    const made = program({
      name: 'x',
      version: '1',
      envPrefix: 'X',
      messages: japanese,
      plugins: [...plugins, explainOption(), reportOption(), completion()],
    });
    made.define({ cf: option({ type: String }), po: option({ type: integer({ min: 1 }), default: 80 }) });
    made.define({ aa: flag({ conflictsWith: ['bb'] }), bb: flag({ dependsOn: ['md'], deprecated: 'x' }) });
    made.define({
      md: option({ type: choice(['ab', 'cd']) }),
      tk: option({ type: String, long: false, env: 'TK', secret: true }),
    });
    made.command({ name: 'go', run() {} });
    made.define({ to: positional({ type: String, required: true }) }, { command: 'go' });
    return made;
  }
  const BUILT_IN =
    /--(help|version|explain|report|completion)|\bhelp\b|\.env|JSON|text, json|bash|zsh|fish|powershell|true|false|yes|off/g;

  test.each([
    ['--help', {}],
    ['go --help', {}],
    ['gp --help', {}],
    ['--help=zz', {}],
    ['', {}],
    ['go', {}],
    ['go a b --pp --po=0 --md=ac', {}],
    ['go a --aa --bb', {}],
    ['go a --cf --aa', {}],
    ['go a @zz --cf=zz', {}],
    ['go a --po=x --explain', {}],
    ['go a --po=2 --explain', { 'a.rc': '{"po": 3}' }],
    ['go a', { 'a.rc': '{"pp": 1, "md": [], "po": true}' }],
    ['go a', { 'a.rc': '{"po" 1}' }],
    ['go a', { '.env': `X_PO="1\nX_MD=\${ZZ}` }],
  ])('shows no English word for %j %j', async (line, files) => {
    const { stdout, stderr } = await app(files).go(line);
    expect(stdout + stderr).toMatch(/[ぁ-ん]/);
    expect((stdout + stderr).replace(BUILT_IN, '').match(/[a-z]{3,}/gi)).toBeNull();
  });
});
