// What a launcher needs to read a line and lay out help without the program. None of it is public.

export { chooseDefault } from './commands/default';
export { helpEntries } from './commands/listing';
export { route } from './commands/route';
export { layOut, matching, versionLine } from './help/layout';
export { exit, write } from './host/output';
export { isGranted } from './host/process';
export { scriptName } from './host/script';
export { columnsOf, usesColor } from './host/terminal';
export { preview } from './queries/preview';
export type { Argument, Command, Links, Schema, TaggedSet } from './records/schema';
export type { Phase, Policies, SetRule, Spec } from './records/spec';
export { type Router, type Run, STATE, type State } from './records/state';
export { createRun } from './runs/run';
export { scanLine } from './scan/read-line';
export { wantsAllHelp } from './scan/scan';
export { createCommand, keyOf } from './schema/commands';
export { createLinks } from './schema/links';
export { POLICIES } from './schema/policies';
