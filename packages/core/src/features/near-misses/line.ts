// Near misses that show only once the whole line is read.

import { maskIf, quote } from '@argloom/base';
import { envOf, hostOf } from '../../model/host/host';
import { isGranted } from '../../model/host/process';
import { leadsTo } from '../../model/schema/commands';
import { quotedLabel, withValue } from '../../model/schema/names';
import { arityOf } from '../../model/schema/spec-rules';
import { viewIn } from '../../model/schema/view';
import { argumentSpelled } from '../../model/words/namings';
import { isLong, splitAtEquals } from '../../model/words/word';
import type { Scan } from '../../records/state';
import { noteMiss } from './outcome';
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
    message: `${quote(shown)} is read as a value of ${label}`,
    tip: `to give it as ${command ? 'a command' : 'an operand'}, put it before ${label}`,
  };
  const literally = `For a value, write ${quote(withValue(taken.argument, shown))}`;
  if (command) noteMiss(run, { ...miss, literally, sureness: 'exact' });
  for (const argument of positionals) {
    if (!run.typed.some((entry) => entry.argument === argument)) noteMiss(run, { ...miss, argument, sureness: 'tip' });
  }
}

/** npm, pnpm, Yarn and Bun all set this for what they start. */
const PACKAGE_MANAGER = 'npm_config_user_agent';

/** Notes `-- --dry-run`. npm needs that `--` and takes it away, while pnpm passes it on. */
export function noteLeadingDashes({ run, dashesAt, stopped, lastNamed }: Scan): void {
  const host = hostOf(run.state);
  const mayAsk = host.env || isGranted({ name: 'env', variable: PACKAGE_MANAGER });
  const manager = mayAsk && envOf(host)[PACKAGE_MANAGER];
  if (!manager || viewIn(run).afterDashes) return;
  // Under npm itself, somebody has written a second `--`.
  const sureness = manager.startsWith('npm/') ? 'likely' : 'exact';
  // The later words of a remainder are meant for another program.
  const end = stopped ? dashesAt + 2 : run.words.length;
  for (let at = dashesAt + 1; at < end && run.words[at] !== '--'; at++) {
    const [typed] = splitAtEquals(run.words[at] ?? '');
    const isCommand = at === dashesAt + 1 && lastNamed?.children.has(typed);
    const name = isCommand || isLong(typed) ? typed : typed.slice(0, 2);
    const argument = name[0] === '-' ? argumentSpelled(run, at, name) : undefined;
    if (!isCommand && !argument) continue;
    const message = `${quote(name)} is read as an operand, since it follows '--'`;
    const tip = `remove the '--' to give this ${argument ? 'option' : 'command'}: a package manager may pass it on`;
    const literally = `For an operand, write ${quote(`./${name}`)}, or put another word before the '--'`;
    noteMiss(run, { at, message, tip, literally, argument, sureness });
    return;
  }
}
