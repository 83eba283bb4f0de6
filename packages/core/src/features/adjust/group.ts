import { forProgrammer } from '@argloom/base';
import { report } from '../../model/diagnostics/report';
import { complain } from '../../model/draft/complain';
import { BOOLEAN, misfits, type Shape, STRING, STRINGS } from '../../model/errors/shape';
import { locate } from '../../model/errors/site';
import { invalidate } from '../../model/state/state';
import type { Group, Site } from '../../records/declarations';
import type { GroupAdjustment, GroupRef } from '../../records/spec';
import type { Draft, Run, State } from '../../records/state';
import { adjustmentsOf } from './argument';
import { groupFinder } from './find-group';

const CHANGES: Shape<GroupAdjustment> = {
  title: STRING,
  prefix: STRING,
  case: ["'kebab'", "'camel'"],
  command: STRINGS,
  advanced: BOOLEAN,
  hidden: BOOLEAN,
  exclude: BOOLEAN,
};

/** A program that excludes a group need not have the commands that its library meant it for. */
function withKnownCommands({ commands }: Draft, group: Group): Group {
  const command = [group.options.command ?? []].flat().filter((name) => commands.has(name));
  return { ...group, options: { ...group.options, command: command.length ? command : undefined } };
}

function apply(draft: Draft): Group[] {
  const adjusted = new Map(draft.state.groups.map((group) => [group, group]));
  const find = groupFinder(draft);
  for (const { which, changes, site } of draft.state.groupAdjustments?.declared ?? []) {
    const found = misfits(changes, CHANGES) ?? find(which, site);
    if (typeof found === 'string') {
      complain(draft, found, [`adjustGroup() (${locate(site)})`]);
      continue;
    }
    const { hidden, exclude, ...rest } = changes;
    const options = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
    for (const original of found) {
      const group = adjusted.get(original) as Group;
      adjusted.set(original, {
        ...group,
        original,
        options: { ...group.options, ...options },
        hidden: hidden ?? group.hidden,
        excluded: exclude ?? group.excluded,
      });
    }
  }
  return [...adjusted.values()].map((group) => (group.excluded ? withKnownCommands(draft, group) : group));
}

export function adjustGroup(state: State, which: GroupRef, changes: GroupAdjustment, site: Site): void {
  // Excluded arguments are set aside by the code that `adjust` brings.
  adjustmentsOf(state);
  state.groupAdjustments ??= { declared: [], apply };
  state.groupAdjustments.declared.push({ which, changes, site });
  invalidate(state, site);
}

/** Warns of each name that is probably misspelt. It refuses no line, since a lazy command may have that very name. */
export function reportUnmatched(run: Run): void {
  if (run.schema.settings.nearMisses === 'allow') return;
  for (const { message, tip } of run.schema.unmatched)
    if (tip) report(run, { code: 'near-miss', message: forProgrammer(message), tip, severity: 'warning' });
}
