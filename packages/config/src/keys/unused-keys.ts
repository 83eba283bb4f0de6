// What the user is told of the keys that give the chosen command nothing, or not what they seem to give.

import { closest, isUnder, offer, quote, sayOfConfig } from '@argloom/base';
import type { KeyName } from './key-names';
import { resemblesId, tipFor } from './key-tips';
import { atKey, type Matching, type Missed, type PlacedKey } from './matching';
import { choose, isOfFirstRank, type Meaning } from './meaning';

const MOST_TIPS = 20;

/** Whether a key keeps YAML anchors as Compose files do, and is no slip for a name of the program's such as `x-axis`. */
function isExtensionKey({ keys }: Matching, { key, holdsAnchor }: PlacedKey): boolean {
  if (!holdsAnchor || !key.startsWith('x-')) return false;
  const namesWithX = keys.names.flatMap(({ text }) => /(?:^|[.-])(x[-._A-Z].*)/.exec(text)?.[1] ?? []);
  return !closest(key, namesWithX);
}

export function reportUnknown(matching: Matching, placed: PlacedKey): void {
  const { keys, context, unknownKeys } = matching;
  const { key, path, sections } = placed;
  if (unknownKeys === 'allow' || path === '$schema' || keys.isUnknowable(sections, context.command)) return;
  const hasTip = matching.unknown < MOST_TIPS;
  // A key that resembles none of the program's may be there only to hold an anchor.
  if (placed.isReused && !(hasTip && resemblesId(keys, sections, key))) return;
  if (isExtensionKey(matching, placed)) return;
  matching.unknown++;
  // A value, which may be a secret, becomes part of its key in YAML if the colon is missing, or the space after it.
  const end = keys.names.some(({ argument }) => argument.secret) ? /[:= \t].+/s : /[:=].+/s;
  const shown = { ...placed, path: path.replace(end, (rest) => `${rest[0]}...`) };
  context.report({
    code: 'unknown-key',
    severity: unknownKeys === 'warn' ? 'warning' : 'error',
    ...atKey(matching, shown, (key) => sayOfConfig('unknownKey', { key })),
    tip: hasTip ? tipFor(keys, sections, key, placed.head) : undefined,
  });
}

/** Whether a key is there only to hold a YAML anchor, although it spells an alias or starts one. */
export function holdsOnlyAnchor(matching: Matching, placed: PlacedKey, meaning: Meaning): boolean {
  if (!placed.isReused || matching.flat || isOfFirstRank(meaning)) return false;
  const isAlias = [...meaning.named, ...meaning.started].every(({ kind }) => kind === 'alias');
  return isAlias && !resemblesId(matching.keys, placed.sections, placed.key);
}

/** The argument that a key would give in the chosen command's own section. */
function namesakeOf({ keys, context: { command }, flat }: Matching, { key, path, sections }: PlacedKey) {
  const around = sections.filter((section) => isUnder(command, section.command));
  const moved = around.map((section) => ({ ...section, command }));
  const [found] = choose(keys.meaningOf(moved, key), command);
  // An option such as `--push.force` may look like a key in another command's section.
  const isSpelled = ({ argument, text }: KeyName) => text === path && isUnder(command, argument.command);
  return (found ?? (flat ? keys.names.find(isSpelled) : undefined))?.argument;
}

/** Notes the chosen command's argument that has the name of a key, if there is one. */
export function noteMissed(matching: Matching, missed: Missed): void {
  const { placed } = missed;
  const namesake = placed.value.kind === 'null' ? undefined : namesakeOf(matching, placed);
  if (namesake && (matching.flat || namesake.kind !== 'positional')) matching.missed.set(namesake, missed);
}

/** Reports the noted keys of some files, unless one of the files also has a key for their namesakes. */
export function reportMissed(matchings: readonly Matching[]): void {
  for (const matching of matchings) {
    const { keys, missed, above, context } = matching;
    const { nearMisses } = keys.schema;
    for (const [argument, { placed, cause, owner = '' }] of missed) {
      if (nearMisses === 'allow' || matchings.some(({ named }) => named.has(argument))) continue;
      const { id, command, label } = argument;
      const section = command && quote(above + command.replaceAll(' ', '.'));
      const name = command
        ? sayOfConfig('argumentOfCommand', { name: quote(label), command: quote(command) })
        : quote(label);
      context.report({
        code: 'near-miss',
        severity: nearMisses === 'warn' ? 'warning' : 'error',
        ...atKey(matching, placed, (key) => sayOfConfig(cause, { key, name, owner: quote(owner) })),
        tip: sayOfConfig('missedKeyTip', { key: offer(id), section }),
        argument: argument.key,
      });
    }
  }
}
