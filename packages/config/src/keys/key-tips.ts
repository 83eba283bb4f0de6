import { closest, didYouMean, isUnder, type Message, offer, sayOfConfig } from '@argloom/base';
import { oddSpaceTip } from '../files/odd-spaces';
import { fold, groupKeyOf, type KeyName, restOf } from './key-names';
import { type Keys, rankIn } from './keys';
import type { Section } from './meaning';

const MOST_COMMANDS = 5;

const someOf = (commands: readonly string[]) => [...new Set(commands)].slice(0, MOST_COMMANDS).map(offer);

function tipAmong(names: readonly KeyName[], { schema }: Keys, sections: readonly Section[], key: string, head = '') {
  const shown = names.filter(({ argument }) => !argument.hidden);
  const owners = sections
    .flatMap(({ prefix }) => shown.filter(({ text }) => fold(text) === fold(prefix + key)))
    .flatMap(({ argument }) => argument.command || []);
  if (owners.length) return sayOfConfig('keyBelongsUnderTip', { commands: someOf(owners) });
  const candidates = sections.flatMap((section) => {
    const { command, prefix } = section;
    const reached = shown.filter((name) => name.kind !== 'former' && rankIn(section, name) !== undefined);
    const commands = schema.commands.filter(({ name, hidden }) => !hidden && !prefix && isUnder(name, command));
    return [
      ...reached.flatMap(({ text, argument }) => [...restOf(text, prefix), ...(prefix ? [] : groupKeyOf(argument))]),
      ...commands.map(({ name }) => name.slice(command.length).trim()),
    ];
  });
  const meant = closest(key, candidates.filter(Boolean));
  return didYouMean(meant && head + meant);
}

/** Whether a key is an id in the wrong place, or is nearly an id or a command. */
export function resemblesId(keys: Keys, sections: readonly Section[], key: string): boolean {
  const ids = keys.names.filter(({ kind }) => kind === 'id');
  return !!(oddSpaceTip(key) ?? tipAmong(ids, keys, sections, key));
}

/** What a flat key needs if it is for a lazy command, whose names are not known until it is chosen. */
function lazyTip({ schema }: Keys, sections: readonly Section[]): Message | undefined {
  const lazy = schema.commands.filter(
    ({ name, loaded }) => !loaded && sections.some(({ command, flat }) => flat && isUnder(name, command)),
  );
  if (!lazy.length) return undefined;
  return sayOfConfig('lazyKeyTip', { commands: someOf(lazy.flatMap(({ name, hidden }) => (hidden ? [] : name))) });
}

/** What the user may have meant by an unknown key. `head` is what stands before it in the same dotted key. */
export function tipFor(keys: Keys, sections: readonly Section[], key: string, head?: string): Message | undefined {
  const first = oddSpaceTip(key) ?? tipAmong(keys.names, keys, sections, key, head);
  const second = lazyTip(keys, sections);
  if (!first || !second) return first ?? second;
  return sayOfConfig('eitherKeyTip', { first, second, isQuestion: first.id === 'didYouMean' });
}
