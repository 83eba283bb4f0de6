import { quote } from '@argloom/base';
import { deprecation, reportWord } from '../../model/diagnostics/report';
import { labelOf } from '../../model/schema/names';
import type { Argument } from '../../records/schema';
import type { Scan } from '../../records/state';

/** Warns that the current word gives an argument by a former name. */
export function warnOfFormerName({ run, at }: Scan, argument: Argument, name: string): void {
  const [negation = labelOf(argument)] = argument.negations.includes(name) ? argument.negations : [];
  reportWord(run, at, { ...deprecation(quote(name), `use ${quote(negation)}`), argument });
}
