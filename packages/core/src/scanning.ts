// What a launcher needs to read a line and lay out help without the program. None of it is public.

export { preview } from './api/introspect/preview';
export { chooseDefault } from './features/commands/default';
export { holdEarly } from './features/commands/early';
export { listedUnder } from './features/commands/listing';
export { route } from './features/commands/route';
export { typosIn } from './features/help/answer';
export { helpOf, startWriting } from './features/help/entries';
export { layOut, versionLine } from './features/help/layout';
export { helpPage } from './features/help/page';
export { matching, sectionsBelow } from './features/help/search';
export { voiceOf } from './model/diagnostics/voice';
export { exit, write } from './model/host/output';
export { isGranted } from './model/host/process';
export { scriptName } from './model/host/script';
export { createRun } from './model/run/run';
export { keyOf } from './model/schema/commands';
export { globalHandle, globalState, type Probe, stateOf } from './model/state/handle';
export { hasRequest, wantsAllHelp } from './model/words/scan';
export type { Argument, Command, Links, Schema, TaggedSet } from './records/schema';
export type { Policies, Spec } from './records/spec';
export type { Draft, Router, Run, State } from './records/state';
export { readEarlyOptions, scanLine } from './stages/scan/read-line';
