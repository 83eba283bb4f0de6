// What PowerShell does to a line before a program sees it. The manual and several tips rest on these facts.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithPowerShell, inPowerShell, shimFor } from '../../../test/powershell';
import { folderWith } from '../../../test/project';

// What is typed, the words that arrive, and those that arrive instead through a shim or with the legacy passing.
const LINES = [
  ['--tag a,b', ['--tag', 'a,b'], { shim: ['--tag', 'a b'] }],
  ['--tag=a,b', ['--tag=a,b'], { shim: ['--tag=a b'] }],
  ["--tag a,'b'", ['--tag', "a,'b'"], { shim: ['--tag', 'a b'], legacy: ['--tag', 'a,b'] }],
  ["--tag 'a,b'", ['--tag', 'a,b']],
  ['--x=a.b --x.y=1 --x:1 -n -1.5', ['--x=a.b', '--x.y=1', '--x:1', '-n', '-1.5']],
  ['-Dfoo.bar', ['-Dfoo', '.bar']],
  ['-x=a.b', ['-x=a', '.b']],
  ['-n1.5', ['-n1', '.5']],
  ["'-Dfoo.bar'", ['-Dfoo.bar']],
  ['-x:1', ['-x:1'], { shim: ['-x:', '1'] }],
  ['-oC:\\a', ['-oC:\\a'], { shim: ['-oC:', '\\a'] }],
  ['a -- -x -- b', ['a', '--', '-x', '--', 'b'], { shim: ['a', '-x', '--', 'b'] }],
  ["'--' -x", ['--', '-x']],
  ["--name '' z", ['--name', '', 'z'], { legacy: ['--name', 'z'] }],
  ['--name= z', ['--name=', 'z']],
  ['@file z', ['z']],
  ["'@file' @scope/name", ['@file', '@scope/name']],
  [`'{"a":1}'`, ['{"a":1}'], { legacy: ['{a:1}'] }],
  [`'{\\"a\\":1}'`, ['{\\"a\\":1}'], { legacy: ['{"a":1}'] }],
  ["'C:\\my dir\\' z", ['C:\\my dir\\', 'z']],
  ['007 0x10 1e3 1kb 1.10', ['007', '0x10', '1e3', '1kb', '1.10']],
  ['$true $null a#b #c', ['True', 'a#b']],
  ['-f=$PID --f=~/a', ['-f=$PID', '--f=~/a']],
];
const REFUSED = ['@args.txt', '-ta,b'];

describeWithPowerShell("PowerShell's reading of a line", () => {
  const cwd = folderWith({ show: `#!/bin/sh\nprintf '%s\\n' "$@"`, 'shim.ps1': shimFor('./show') });
  const seen = {};
  beforeAll(() => {
    chmodSync(join(cwd, 'show'), 0o755);
    const script = `
      function Arrivals($line) {
        $arrivals = @{}
        foreach ($PSNativeCommandArgumentPassing in 'Standard', 'Windows', 'Legacy') {
          $arrivals[$PSNativeCommandArgumentPassing] = @{
            direct = @(Invoke-Expression "./show $line")
            shim = @(Invoke-Expression "./shim.ps1 $line")
          }
        }
        $arrivals
      }
      ./show é > direct.txt
      ./shim.ps1 é > shim.txt
      @{
        arrivals = @($cases.lines | ForEach-Object { Arrivals $_ })
        refusals = @($cases.refused | ForEach-Object { try { Arrivals $_ } catch { $_.Exception.GetType().Name } })
      }`;
    Object.assign(seen, ...inPowerShell(script, { lines: LINES.map(([line]) => line), refused: REFUSED }, { cwd }));
  }, 60_000);

  test.each(LINES.map(([line, words, others = {}], at) => [line, words, others, at]))(
    '%s arrives as %j, but for %j',
    (_, words, { shim, legacy }, at) => {
      const modern = { direct: words, shim: shim ?? words };
      const old = { direct: legacy ?? words, shim: shim ?? legacy ?? words };
      expect(seen.arrivals[at]).toEqual({ Standard: modern, Windows: modern, Legacy: old });
    },
  );

  test(`refuses ${REFUSED.join(' and ')} itself`, () =>
    expect(seen.refusals).toEqual(REFUSED.map(() => 'ParseException')));

  test.each(['direct.txt', 'shim.txt'])('> writes %s as UTF-8 with no byte-order mark', (file) =>
    expect(readFileSync(join(cwd, file), 'utf8')).toBe('é\n'),
  );
});
