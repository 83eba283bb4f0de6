// Near misses that show only once the whole line is read.

import { echo, maskIf, quote, sayOfSlip as tell } from '@argloom/base';
import { noteMiss } from '../../model/diagnostics/report';
import { envOf, hostOf } from '../../model/host/host';
import { isGranted } from '../../model/host/process';
import { leadsTo } from '../../model/schema/commands';
import { quotedLabel, withValue } from '../../model/schema/names';
import { arityOf } from '../../model/schema/spec-rules';
import { viewIn } from '../../model/schema/view';
import { argumentSpelled } from '../../model/words/namings';
import { isLong, splitAtEquals } from '../../model/words/word';
import type { Scan } from '../../records/state';
import { isWordOf } from './words';

/** Notes the command in `--tag a build`, and the operand in `--tag a file`, which a variadic option has taken. */
export function noteTakenWords({ run, lastNamed = run.command }: Scan): void {
  const spare = run.typed.filter(
    ({ argument, at, last }) =>
      argument.spec.variadic && last - at > (argument.needsValue ? arityOf(argument.spec).min : 0),
  );
  const command = spare.find(({ argument, text = '' }) => leadsTo(lastNamed, text) && !isWordOf(argument, text));
  const taken = command ?? spare.at(-1);
  if (!taken) return;
  const label = quotedLabel(taken.argument);
  const { positionals } = viewIn(run);
  const isSecret = [taken.argument, ...positionals].some(({ secret }) => secret);
  const shown = maskIf(isSecret, taken.text ?? '');
  const miss = {
    at: taken.last,
    message: tell('readAsValue', { word: echo(shown), name: label }),
    tip: tell('putBeforeTip', { name: label, isCommand: !!command }),
  };
  const literally = tell('asValueTip', { spelling: echo(withValue(taken.argument, shown)) });
  if (command) noteMiss(run, { ...miss, literally, sureness: 'exact' });
  for (const argument of positionals) {
    if (!run.typed.some((entry) => entry.argument === argument)) noteMiss(run, { ...miss, argument, sureness: 'tip' });
  }
}

/** How sure it is that a package manager has passed on a `--` which its user wrote for it. npm needs one, and takes it away. */
function surenessOfDashes({ run, dashesAt }: Scan, start: number): 'exact' | 'likely' | undefined {
  const host = hostOf(run.state);
  const read = (variable: string) =>
    ((host.env || isGranted({ name: 'env', variable })) && envOf(host)[variable]) || '';
  const manager = read('npm_config_user_agent');
  if (!manager) return undefined;
  // Under npm itself, somebody has written a second `--`.
  if (manager.startsWith('npm/')) return dashesAt === start ? 'likely' : undefined;
  if (dashesAt === start) return 'exact';
  // The words before it may be the script's own, and so may the `--`.
  return read('npm_lifecycle_script').includes(` -- ${run.words[dashesAt + 1]}`) ? 'likely' : undefined;
}

/** Notes `-- --dry-run` under pnpm. */
export function notePassedDashes(scan: Scan, start: number): void {
  const { run, dashesAt, stopped, lastNamed } = scan;
  const sureness = surenessOfDashes(scan, start);
  if (!sureness || viewIn(run).afterDashes) return;
  // The later words of a remainder are meant for another program.
  const end = stopped ? dashesAt + 2 : run.words.length;
  for (let at = dashesAt + 1; at < end && run.words[at] !== '--'; at++) {
    const [typed] = splitAtEquals(run.words[at] ?? '');
    const isCommand = at === dashesAt + 1 && lastNamed?.children.has(typed);
    const name = isCommand || isLong(typed) ? typed : typed.slice(0, 2);
    const argument = name[0] === '-' ? argumentSpelled(run, at, name) : undefined;
    if (!isCommand && !argument) continue;
    const message = tell('afterDashes', { word: quote(name) });
    const tip = tell('passedDashesTip', { isCommand: !argument });
    const literally = tell('keepDashesTip', { spelling: quote(`./${name}`) });
    noteMiss(run, { at, message, tip, literally, argument, sureness });
    return;
  }
}
