import { sep } from 'node:path';
import { offersWithPaths } from './paths';
import { readWord, written } from './powershell-words';
import type { Offer } from './shell';
import { MARKER, REQUEST, type Shell } from './shell';

// The request and the reply are in Base64. Windows PowerShell drops empty words and quotes on the way to a program,
// cmd.exe interprets what passes through a `.cmd` shim, and output is decoded with the console's code page.
const encode = (fields: readonly string[]) => Buffer.from(fields.join('\0')).toString('base64');
const decode = (word: string) => Buffer.from(word, 'base64').toString().split('\0');

/** An expression for a text, in ASCII, which is the same in every encoding that a script may be read in. */
const literal = (text: string) =>
  /^[\w.+-]+$/.test(text)
    ? `'${text}'`
    : `[Text.Encoding]::UTF8.GetString([Convert]::FromBase64String('${encode([text])}'))`;

/** At a `ProviderContainer`, the line editor leaves the cursor inside the closing quote, so that the path can go on. */
function resultType({ value }: Offer, isPath: boolean): string {
  if (isPath) return value.endsWith(sep) ? 'ProviderContainer' : 'ProviderItem';
  return value.startsWith('-') ? 'ParameterName' : 'ParameterValue';
}

export const powershell: Shell = {
  // The script keeps to what Windows PowerShell 5.1 has. It passes on the words' source text, and evaluates none of it.
  // Given no candidate PowerShell offers files, and given an empty one it throws. So the script's last lines offer what
  // is typed already, or a blank. Only where an insertion would split a word, as just after the comma of `a,b`, does it
  // give an empty one, and the line editor then does nothing.
  // PowerShell parses `'my dir'/fi` as two elements, but replaces both, and shows that by quoting the word to complete.
  script: (program) => `Register-ArgumentCompleter -Native -CommandName @(
  '', '.cmd', '.ps1', '.exe' | ForEach-Object { ${literal(program)} + $_ }
) -ScriptBlock {
  param($wordToComplete, $commandAst, $cursor)
  $ErrorActionPreference = 'Continue'
  $utf8 = [Text.Encoding]::UTF8
  $begun = @($commandAst.CommandElements | ForEach-Object { $_.Extent } | Where-Object { $_.StartOffset -lt $cursor })
  if (-not $wordToComplete -and $cursor -lt $begun[-1].EndOffset) { return '' }
  $texts = @($begun | ForEach-Object { $_.Text })
  $start = $begun[-1].StartOffset
  $tokens = $null
  $null = [Management.Automation.Language.Parser]::ParseInput($commandAst.Extent.Text, [ref]$tokens, [ref]$null)
  $tokens = @($tokens | Where-Object { $_.Text -and $commandAst.Extent.StartOffset + $_.Extent.StartOffset -lt $cursor })
  $isJoined = $wordToComplete -match '^[''"]' -and $tokens[-1].Text -match '^[/\\\\]' -and $begun.Count -gt 2 -and
    $tokens[-2] -is [Management.Automation.Language.StringToken] -and $tokens[-2].Extent.EndOffset -eq $tokens[-1].Extent.StartOffset
  if ($isJoined) {
    $start = $begun[-2].StartOffset
    $texts = @($texts | Select-Object -SkipLast 2) + ($texts[-2] + $texts[-1])
  }
  $fields = @([string]($cursor - $start)) + $texts
  if ($begun[-1].EndOffset -lt $cursor) { $fields += '' }
  $request = [Convert]::ToBase64String($utf8.GetBytes($fields -join [char]0))
  $exitCode = Get-Variable LASTEXITCODE -Scope Global -ValueOnly -ErrorAction Ignore
  try { $lines = @(@() | & $commandAst.GetCommandName() '${REQUEST}' powershell $request 2>$null) }
  catch { return }
  finally { $global:LASTEXITCODE = $exitCode }
  $marker = [Array]::IndexOf($lines, '${MARKER}')
  if ($marker -lt 0) { return }
  $replies = @($lines | Select-Object -Skip ($marker + 1) | Where-Object { $_ -cmatch '^[A-Za-z0-9+/]+=*$' })
  foreach ($reply in $replies) {
    $text, $label, $type, $help = $utf8.GetString([Convert]::FromBase64String($reply)).Split([char]0)
    [Management.Automation.CompletionResult]::new($text, $label, $type, $help)
  }
  if ($replies) { return }
  if (-not $wordToComplete) { return ' ' }
  if ($isJoined) { $tokens[-2].Text + $tokens[-1].Text } else { $tokens[-1].Text }
}
`,

  // The request holds the cursor's place in the last word, and then the words from the program's name on.
  read([request = '']) {
    const [cursor, , ...typed] = decode(request);
    const { text, kept } = readWord(typed.at(-1) ?? '', Number(cursor));
    return {
      before: typed.slice(0, -1).map((word) => readWord(word).text),
      current: text,
      reply(found) {
        const named = new Set(found.offers);
        return offersWithPaths(found, { expanded: [] }, { isWindows: sep === '\\' }).flatMap((offer) => {
          const { value, help } = offer;
          const insertion = written(found.lead + value, text.slice(0, kept));
          // PowerShell refuses an empty description.
          return insertion ? encode([insertion, value, resultType(offer, !named.has(offer)), help || value]) : [];
        });
      },
    };
  },
};
