import { SET_RULES } from '@argloom/base';
import { type ArgumentInfo, printable, type RelationInfo } from 'argloom';
import type { Snapshot } from '../load/snapshot';
import { isMutual } from '../schema/relations';
import { visibleCommands } from './manual';

/**
 * Whatever Mermaid, or the HTML and Markdown in its labels, could take for syntax. That includes the space in
 * `direction LR`, which Mermaid obeys even between quotes, and what starts a list or a link in Markdown.
 */
const SYNTAX = /[^\p{L}\p{N} ,.=-]|(?<=direction) |(?<=^\d+|www)\.|^-(?=[- ]*$| )/giu;

const label = (text: string) => `"${printable(text).replace(SYNTAX, (character) => `#${character.codePointAt(0)};`)}"`;

/** What the arrow of a relation says. */
function phased(verb: string, { when, ifValue, hasValue }: RelationInfo): string {
  const condition = ifValue ? `if ${ifValue.join(' or ')}, ` : '';
  const object = hasValue ? ` value ${hasValue.join(' or ')}` : '';
  return `${condition}${verb}${object}${when === 'set' ? '' : `, when ${when}`}`;
}

export function mermaid(snapshot: Snapshot): string {
  const commands = visibleCommands(snapshot);
  const shown = snapshot.schema.arguments.filter(
    ({ hidden, builtin, command }) => !hidden && !builtin && commands.has(command),
  );
  const nodes = new Map(shown.map(({ key }, at) => [key, `a${at}`]));
  const sets = new Map<string, string>();
  const edges = new Set<string>();
  const draw = (from: string | undefined, line: string, text: string, to: string | undefined) => {
    if (from && to) edges.add(`  ${from} ${line}${text && `|${label(text)}|`} ${to}`);
  };
  for (const { key, dependsOn, conflictsWith, subsets, sets: tags } of shown) {
    const node = nodes.get(key);
    for (const relation of dependsOn) draw(node, '-->', phased('requires', relation), nodes.get(relation.arg));
    for (const relation of conflictsWith) {
      const { arg, when, hasValue } = relation;
      const isTwoWay = isMutual(relation) && when !== 'always';
      // One line serves a conflict that both sides declare.
      const [from, to] = isTwoWay ? [node, nodes.get(arg)].sort() : [node, nodes.get(arg)];
      draw(from, isTwoWay ? 'x--x' : '--x', phased(hasValue ? 'conflicts with' : 'conflicts', relation), to);
    }
    for (const { arg, value } of subsets)
      draw(node, '==>', value === undefined ? 'sets' : `sets to ${value}`, nodes.get(arg));
    for (const { rule, tag } of tags) {
      const name = `${SET_RULES[rule].wording} ${tag}`;
      if (!sets.has(name)) sets.set(name, `s${sets.size}`);
      draw(sets.get(name), '-.-', '', node);
    }
  }
  const box = ({ key, label: name, required }: ArgumentInfo) =>
    `${nodes.get(key)}[${label(required === true ? `${name}, required` : name)}]`;
  const boxes = [...commands].flatMap((name, at) => {
    const own = shown.filter(({ command }) => command === name).map(box);
    if (!name) return own.map((line) => `  ${line}`);
    const command = snapshot.schema.commands.find((one) => one.name === name);
    const title = [name, command?.default && 'default', command?.deprecated !== undefined && 'deprecated'].filter(
      Boolean,
    );
    return [`  subgraph c${at} [${label(title.join(', '))}]`, ...own.map((line) => `    ${line}`), '  end'];
  });
  return `${['flowchart LR', ...boxes, ...[...sets].map(([name, node]) => `  ${node}{{${label(name)}}}`), ...edges].join('\n')}\n`;
}
