// Completes in the real PowerShell, and looks at the words that the line then gives a program.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithPowerShell, inPowerShell, POWERSHELL_ENV, pwsh, shimFor } from '../../../test/powershell';
import { node, root, writeFiles } from '../../../test/project';
import { CASES, cwd, env, terminal, VALUES, wordsOn } from './typing';

const SET_UP = 'my-app --completion powershell | Select-Object -Skip 1 | Out-String | Invoke-Expression';
const notes = join(cwd, 'home/notes.txt');
const ODD_NAME = "é’a'b$(ni pwned)";

// A Tab takes the first candidate, and a blank is typed after all but a directory. The cursor ends where `^` stands.
const TYPIST = `
function Complete($keys) {
  $keys, $after = $keys.Split('^')
  $line = ''
  $stretches = $keys.Split([char]9)
  foreach ($stretch in $stretches | Select-Object -SkipLast 1) {
    $line += $stretch
    $found = TabExpansion2 ($line + $after) $line.Length
    if (-not $found.CompletionMatches) { continue }
    $first = $found.CompletionMatches[0]
    $after = ($line + $after).Substring($found.ReplacementIndex + $found.ReplacementLength)
    $line = $line.Substring(0, $found.ReplacementIndex) + $first.CompletionText
    if ($first.ResultType -eq 'ProviderContainer' -and $line.EndsWith("'")) { $line, $after = $line.TrimEnd("'"), "'$after" }
    if ($first.ResultType -ne 'ProviderContainer' -and -not $after) { $line += ' ' }
  }
  $line + $stretches[-1] + $after
}
function Offers($line) {
  , @((TabExpansion2 $line $line.Length).CompletionMatches | ForEach-Object { $_.CompletionText + ' | ' + $_.ToolTip })
}`;

const TYPED = [
  ...CASES,
  ['--name a` \t', ['--name', 'a b']],
  ["--name 'c''\t", ['--name', "c'q"]],
  ['--name "d""\t', ['--name', 'd"q"']],
  ['--name "b`$\t', ['--name', VALUES[1]]],
  ['--name ‘a \t', ['--name', 'a b']],
  ['--name “a \t', ['--name', 'a b']],
  ["--name 'k‘‘l\t", ['--name', VALUES[10]]],
  ['--name ié\t', ['--name', 'ié漢']],
  ['--name l,\t', ['--name', 'l,m']],
  ["--name '@\t", ['--name', '@args']],
  ["--name '#\t", ['--name', '#x']],
  ["--name '' --color n\t", ['--name', '', '--color', 'never']],
  ["'--color' n\t", ['--color', 'never']],
  ['--color \t', ['--color', 'auto']],
  ['--color=\t', ['--color=auto']],
  ['--color n\t^ push', ['--color', 'never', 'push']],
  ['--color \t^ push', ['--color', 'auto', 'push']],
  ['--color n\t^ev push', ['--color', 'never', 'push']],
  ['--tags red,g\t', ['--tags', 'red,green']],
  ['--tags=red,\t', ['--tags=red,red']],
  ['--tags red,s\t', ['--tags', 'red,s']],
  ["--tags 'red,s\t", ['--tags', 'red,sky blue']],
  ['--tags red,0\t', ['--tags', 'red,007']],
  ['--tags red,g\t^,red', ['--tags', 'red,green,red']],
  ["--tags 'red,g\t", ['--tags', 'red,green']],
  ['--dir my\t', ['--dir', 'my dir/']],
  ['--file $env:HOME/n\t', ['--file', notes]],
  [`--file "$\{HOME}/n\t`, ['--file', notes]],
  ['--file $PWD/home/n\t', ['--file', notes]],
  ["--file 'my dir'/t\t", ['--file', 'my dir/the $(file).txt']],
  ['--file "my dir"/\t', ['--file', 'my dir/the $(file).txt']],
  ['--file ‘my dir’/t\t^h push', ['--file', 'my dir/the $(file).txt', 'push']],
  [`--file 'my dir'"/none"\t`, ['--file', 'my dir', '/none']],
  ['--file "$HOME"/n\t', ['--file', notes]],
  ['-f./app\t', ['-f', './app.js']],
  ['-fapp\t', ['-fapp.js']],
  ['2>&1 pus\t', ['push']],
];

const COLORS = ['auto | auto', 'never | never'];
const OFFERED = [
  ['my-app pu', ['pull | Fetch', 'push | Send: $(touch pwned) all']],
  // With no candidate, PowerShell would offer app.js, or every file.
  ['my-app --color app', ['app | app']],
  ['my-app --dir app', ['app | app']],
  ['my-app --tags x,app', ['app | app']],
  ['my-app --port ', ['  |  ']],
  ["my-app --file '~/n", ["'~/n | '~/n"]],
  ['my-app --name $(ni pwned) --name "$(ni pwned)" --name (ni pwned) --color ', COLORS],
  ['my-app --name "$(ni pwned)x"', []],
  // What PowerShell would replace here is more than the last element.
  ["my-app --file 'my dir'/none", ["'my dir'/none | 'my dir'/none"]],
  ["my-app --file 'my dir'\\none", ["'my dir'\\none | 'my dir'\\none"]],
  ["my-app --tags red,'my dir'/t", ["'my dir'/t | 'my dir'/t"]],
  ["my-app -f:'my dir'/none", ["'my dir'/none | 'my dir'/none"]],
  ['echo é; $x = 1 | my-app --color ', COLORS],
  ['./bin/my-app --color ', COLORS],
  ["& './bin/my-app' --color ", COLORS],
  ['./shims/my-app.ps1 --color ', COLORS],
  ['./shims/my-app.ps1 --col', ['--color | --color']],
  ['./shims/my-app.cmd --color ', COLORS],
  // PowerShell asks no completer about a word with one dash, if the command is a script.
  ['./shims/my-app.ps1 -qcn', []],
];

describeWithPowerShell('completion in PowerShell', () => {
  const seen = {};
  beforeAll(() => {
    writeFiles(cwd, {
      'shims/my-app.ps1': shimFor('my-app'),
      'shims/my-app.cmd': '#!/bin/sh\nexec my-app "$@"',
      words: `#!/bin/sh\nshift; printf '%s\\n' "$@"`,
      'odd.js': `import { configure, parse } from 'argloom'; import { completion } from 'argloom/completion';
        configure({ name: ${JSON.stringify(ODD_NAME)}, plugins: [completion()] }); parse();`,
      // A launcher cannot stand in for a program that prints a banner.
      'quick.js': `import { appendFileSync } from 'node:fs'; appendFileSync('starts', '.');
        console.log = () => {}; await import('./app.js');`,
    });
    for (const file of ['shims/my-app.cmd', 'words']) chmodSync(join(cwd, file), 0o755);
    const launcher = node(cwd, [join(root, 'dist/bin.mjs'), 'launcher', 'quick.js', '--out', 'launcher.js']);
    expect(launcher).toMatchObject({ status: 0 });
    writeFileSync(join(cwd, 'starts'), '');
    const script = `${TYPIST}
      ${SET_UP}
      $seen = @{}
      $seen.words = @($cases.typed | ForEach-Object { , @(Invoke-Expression "./words $(Complete "my-app $_")") })
      $seen.offers = @($cases.offered | ForEach-Object { Offers $_ })

      $global:LASTEXITCODE = 7
      $null = Offers 'my-app pu'
      $seen.exitCode = $LASTEXITCODE

      node odd.js --completion powershell | Out-File -Encoding unicode odd.ps1
      . ./odd.ps1
      $null = New-Item -Path function: -Name $cases.oddName -Value { node odd.js @args }
      $seen.odd = Offers "& '$($cases.oddName -replace "['\\u2019]", '$&$&')' --completion p"

      function my-app { node launcher.js @args }
      $seen.launcher = Offers 'my-app pu'
      Remove-Item function:my-app

      Set-StrictMode -Version Latest
      $ErrorActionPreference = 'Stop'
      $PSNativeCommandArgumentPassing = 'Legacy'
      [Console]::OutputEncoding = [Text.Encoding]::Latin1
      $seen.legacy = @('my-app --name "" --name ''x "y'' --name ié', 'my-app --color ' | ForEach-Object { Offers $_ })
      $seen`;
    const cases = { typed: TYPED.map(([keys]) => keys), offered: OFFERED.map(([line]) => line), oddName: ODD_NAME };
    Object.assign(seen, ...inPowerShell(script, cases, { cwd, env }));
  }, 120_000);

  test.each(TYPED.map((row, at) => [...row, at]))('%j gives %j', (_, words, at) =>
    expect(seen.words[at]).toEqual(words),
  );

  test.each(OFFERED.map((row, at) => [...row, at]))('%j is offered %j', (_, offers, at) =>
    expect(seen.offers[at]).toEqual(offers),
  );

  test('leaves the exit code of the last command alone', () => expect(seen.exitCode).toBe(7));

  test("keeps a program's odd name as text, in a script that is ASCII and may be saved as UTF-16", () => {
    expect(seen.odd).toEqual(['powershell | powershell']);
    expect(readFileSync(join(cwd, 'odd.ps1'), 'utf16le')).toMatch(/^\ufeff[ -~\n]+$/);
  });

  test('is answered by a launcher, which does not start the program', () => {
    expect(seen.launcher).toEqual(OFFERED[0][1]);
    expect(readFileSync(join(cwd, 'starts'), 'utf8')).toBe('');
  });

  test('works in strict mode, with the legacy passing of words and a console that is not UTF-8', () =>
    expect(seen.legacy).toEqual([['ié漢 | ié漢'], COLORS]));

  test('completes at a real Tab on a terminal', async () => {
    const prompt = `function prompt { 'ready>' }`;
    writeFiles(cwd, {
      'profile.ps1': `${SET_UP}\n${prompt}\nSet-PSReadLineOption -EditMode Emacs -PredictionSource None`,
    });
    const session = terminal(`'${pwsh}' -NoLogo -NoProfile -NoExit -Command . ./profile.ps1`, POWERSHELL_ENV);
    try {
      await session.type('', /ready>/);
      await session.type('my-app --name b\t', /touch pwned/);
      await session.type(' --file my\t', /my dir/);
      await session.type('t\t', /txt/);
      // Ctrl-B goes back one character, to where a Tab must not split the word.
      const screen = await session.type('\x05 --tags red,red\x02\x02\x02\t\x01show \r', /WORDS.*;/);
      expect(wordsOn(screen)).toEqual(['--name', VALUES[1], '--file', 'my dir/the $(file).txt', '--tags', 'red,red']);
    } finally {
      await session.close();
    }
  }, 60_000);

  test('has run nothing that a line, a candidate or a description holds', () =>
    expect(readdirSync(cwd)).not.toContain('pwned'));
});
