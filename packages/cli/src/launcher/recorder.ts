// Loaded into a user's program ahead of its entry. It stops the program at its first `parse` call and records its schema.

import { writeFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { framesOf } from '@argloom/base';
import { type Call, setProbe, stateOf } from '@argloom/launcher/probing';
import { load, nextLazy, obstacleIn, obstacleToHelp, recordSchema, schemaIn } from '@argloom/launcher/record';
import { withhold } from '@argloom/launcher/withhold';
import { introspect } from 'argloom';
import { end, haltFor } from '../load/halt';
import { detectorFor } from './machine';
import { nothingRecorded, REQUEST_VARIABLE, type RecorderRequest, type RecorderResult } from './protocol';
import { watchInputs } from './watch';

/** The files that were running when an argument was declared. A library that is handed `define` never names argloom. */
const declaringFiles = (call: Call): string[] =>
  stateOf(call)
    .groups.flatMap(({ site }) => framesOf(site).map(({ file }) => file))
    .filter(isAbsolute);

function record({ file, entry, words, loads, visible }: RecorderRequest): void {
  const inputsSoFar = visible && watchInputs(visible);
  let isStopped = false;

  function resultOf(call: Call, mayWait: boolean): RecorderResult {
    if (!inputsSoFar) return nothingRecorded('only Node can tell what it reads: write the launcher with Node');
    if (JSON.stringify(call.words.slice(call.start)) !== JSON.stringify(words))
      return nothingRecorded('it parses other words than it was started with');
    const inside = introspect(call);
    const schema = schemaIn(call);
    const obstacle = obstacleIn(schema, inside);
    if (obstacle) return nothingRecorded(obstacle);
    const loaded = loads.at(-1) ?? '';
    const cleaned = withhold(recordSchema(schema, inside, loaded), detectorFor(entry, inside.concealer()));
    const ofHelp = obstacleToHelp(schema);
    if (ofHelp) cleaned.notes.push(ofHelp);
    // This comes last, as making help may call the program's code.
    const { unchecked, ...inputs } = inputsSoFar();
    if (unchecked.length) return nothingRecorded(`it calls ${unchecked[0]}, whose answer may change`);
    return {
      ...cleaned,
      inputs: { ...inputs, declaring: declaringFiles(call) },
      // A synchronous `parse` throws at a lazy command.
      lazy: mayWait ? nextLazy(schema, loaded) : [],
    };
  }

  function finish(call: Call, mayWait: boolean): never {
    try {
      writeFileSync(file, JSON.stringify(resultOf(call, mayWait)));
    } finally {
      end();
    }
  }

  setProbe((call, mayWait) => {
    // A lazy command's module has called `parse` too.
    if (isStopped) end();
    isStopped = true;
    if (!loads.length) finish(call, mayWait);
    return haltFor(async () => {
      for (const command of loads) await load(call, command);
      finish(call, mayWait);
    });
  });
}

const request = process.env[REQUEST_VARIABLE];
// The program's own workers and child processes are not to be recorded.
delete process.env[REQUEST_VARIABLE];
if (request) record(JSON.parse(request));
