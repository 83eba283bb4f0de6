import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { execute, folderWith, root } from './project';

/** The version that `.ci/install-powershell` installs. Others pass words in other ways, so no other is looked for. */
export const pwsh = join(root, 'node_modules/.cache/powershell/pwsh');

/** Keeps PowerShell off the network, and tells it where .NET is. */
export const POWERSHELL_ENV = {
  POWERSHELL_TELEMETRY_OPTOUT: '1',
  POWERSHELL_UPDATECHECK: 'Off',
  DOTNET_ROOT: process.env.DOTNET_ROOT,
};

/** `describe`, or a skip that says why. In CI, PowerShell may be missing only where `dotnet` is too. */
export function describeWithPowerShell(name, body) {
  const isDemanded = process.env.ARGLOOM_SKIP_NOTHING && spawnSync('sh', ['-c', 'command -v dotnet']).status === 0;
  if (isDemanded || (existsSync(pwsh) && process.platform === 'linux')) return describe(name, body);
  process.stderr.write(
    `skipping "${name}": PowerShell was not run. It needs Linux, dotnet and .ci/install-powershell\n`,
  );
  return describe.skip(name, body);
}

/** Runs a script that finds `input` in `$cases`, and gives back what it puts out, as an array. */
export function inPowerShell(script, input, { cwd, env }) {
  const folder = folderWith({
    'cases.json': JSON.stringify(input),
    'script.ps1': `$cases = Get-Content -Raw "$PSScriptRoot/cases.json" | ConvertFrom-Json
      ConvertTo-Json -Depth 9 -Compress -EscapeHandling EscapeNonAscii @(. {\n${script}\n})`,
  });
  const { stdout, stderr } = execute(pwsh, ['-NoProfile', '-NonInteractive', '-File', join(folder, 'script.ps1')], {
    cwd,
    env: { ...env, ...POWERSHELL_ENV },
  });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

/** A script that passes its words on to a program in the way that npm's `.ps1` shims do. */
export const shimFor = (
  program,
) => `if ($MyInvocation.ExpectingInput) { $input | & ${program} $args } else { & ${program} $args }
exit $LASTEXITCODE`;
