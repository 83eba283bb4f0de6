// What the shells of Windows do to a line, and what their users type from habit. Elsewhere these are only tips of errors.

import { type Message, sayShared, strayQuotesTip, sayOfSlip as tell } from '@argloom/base';
import { describeEntry, isRefused, noteMiss } from '../../model/diagnostics/report';
import { quotedLabel } from '../../model/schema/names';
import { isLong } from '../../model/words/word';
import type { Entry } from '../../records/run';
import type { Run } from '../../records/state';

/** `"C:\my dir\" --port 1` arrives as one word, with a quote in place of the path's last backslash. */
const SWALLOWS_LINE = /^[^"]*\\[^"]*"( |$)|^[^"]+" -[^"]*$/;

type Slip = 'valueWithQuotes' | 'valueHoldsQuote' | 'valueCutShort' | 'listWithoutComma';

/** What a shell has probably done to an entry's value, and how to keep it from that. */
function slipIn(run: Run, entry: Entry): [what: Slip, tip: Message] | false {
  const { words } = run;
  const { argument, text = '', source, at, last } = entry;
  const { name, separator } = argument.type.info;
  if (name === 'json') return false;
  if (source)
    return source.kind === 'env' && !source.file && / $|^"[^"]*"$/.test(text) && ['valueWithQuotes', strayQuotesTip()];
  if (SWALLOWS_LINE.test(text)) return ['valueHoldsQuote', sayShared('windowsQuoteTip')];
  // PowerShell cuts `-oout.txt` and `-n1.5` before the dot, and npm's shim for it cuts `-oC:\out` after the colon.
  const isAttached = argument.kind === 'option' && !!text && at === last && !isLong(`${words[at]}`);
  const rest = text.endsWith(':') ? /^[^-]/ : /^\d+$/.test(text) ? /^\.\d/ : /^\.[^./\\]/;
  if (isAttached && rest.test(words[at + 1] ?? '')) return ['valueCutShort', tell('valueCutShortTip')];
  // That shim also turns `a,b` into `a b`. An item may hold spaces, so only a refused one gets the tip.
  const isJoined = separator === ',' && /^[^,]+ [^,]+$/.test(text) && isRefused(run);
  return isJoined && ['listWithoutComma', tell('listWithoutCommaTip')];
}

export function noteWindowsSlips(run: Run): void {
  const { words, schema, plan } = run;
  const slip = { sureness: 'likely', explainsWord: true } as const;
  const at = words.indexOf('/?');
  if (at >= 0 && schema.helpFlag && words[at - 1]?.[0] !== '-') {
    const tip = tell('forHelpTip', { name: quotedLabel(schema.helpFlag) });
    noteMiss(run, { at, message: tell('readAsOperand', { word: "'/?'" }), tip, ...slip });
  }
  for (const entry of plan) {
    const [what, tip] = (!entry.parent && slipIn(run, entry)) || [];
    const { last, argument } = entry;
    if (what && tip)
      noteMiss(run, { at: last, message: tell(what, { subject: describeEntry(run, entry) }), tip, argument, ...slip });
  }
}
