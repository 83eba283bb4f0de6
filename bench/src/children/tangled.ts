// A program of 1,000 arguments and 1,000 relations, for `argloom check`. Its last three can never be set.
import { define, type Field, flag, parse } from 'argloom';

let seed = 1;
function below(limit: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

/** Dependencies and subsets form chains among the even arguments, which the odd ones conflict with. */
function fieldAt(n: number): Field {
  if (n >= 997) return flag({ dependsOn: [{ arg: `o${997 + ((n + 1) % 3)}`, when: 'parse' }] });
  if (n === 0) return flag({ atLeastOneOf: 'first' });
  if (n % 2)
    return n % 3 ? flag({ conflictsWith: [`o${2 + below(497) * 2}`] }) : flag({ atMostOneOf: `tag${below(20)}` });
  const arg = `o${Math.max(0, n - 2 - below(5) * 2)}`;
  return below(3) ? flag({ dependsOn: [{ arg, when: below(2) ? 'parse' : 'set' }] }) : flag({ subsets: [arg] });
}

define(Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`o${n}`, fieldAt(n)])));
parse();
