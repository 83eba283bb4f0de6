import { MASK, quote } from '@argloom/base';
import { isFlooded, reportWord } from '../../model/diagnostics/report';
import { isSecretValue } from '../../model/diagnostics/secret-texts';
import { echoWord } from '../../model/diagnostics/secrets';
import { quotedLabel, visibleNames } from '../../model/schema/names';
import { TYPOGRAPHIC_DASH, tipForDashes } from '../../model/words/dashes';
import type { Diagnostic } from '../../records/diagnostic';
import type { Scan } from '../../records/state';

function tipFor({ run, dashesAt }: Scan, at: number): string | undefined {
  const word = run.words[at] as string;
  const previous = run.typed.at(-1);
  const forDashes = at > dashesAt && tipForDashes(run, word);
  if (forDashes) return forDashes;
  if (TYPOGRAPHIC_DASH.test(word) && visibleNames(run.command).length)
    return "options start with '-' or '--', not a typographic dash";
  if (!previous?.on || previous.text !== undefined || previous.argument.kind !== 'option') return undefined;
  return `the value of ${quotedLabel(previous.argument)} is optional, so it must be attached`;
}

/** Reports an operand that no positional takes. */
export function reportExtra(scan: Scan, at: number, severity: Diagnostic['severity']): void {
  const { run } = scan;
  // `--token= abc` and an unquoted passphrase leave a secret, or part of it, standing alone.
  const shown = isSecretValue(run.typed.at(-1)?.argument) ? quote(MASK) : echoWord(run, at);
  const tip = isFlooded(run) ? undefined : tipFor(scan, at);
  reportWord(run, at, { code: 'extra-operand', message: `unexpected operand ${shown}`, tip, severity });
}
