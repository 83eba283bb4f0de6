// Loaded into a user's program ahead of its entry. It stops the program at its first `parse` call and records its schema.

import { writeFileSync } from 'node:fs';
import { type Call, setProbe } from '@argloom/launcher/probing';
import { load, nextLazy, obstacleIn, obstacleToHelp, recordSchema, schemaIn } from '@argloom/launcher/record';
import { withhold } from '@argloom/launcher/withhold';
import { introspect } from 'argloom';
import { detectorFor } from './machine';
import { nothingRecorded, REQUEST_VARIABLE, type RecorderRequest, type RecorderResult } from './protocol';

function record({ file, entry, words, loads }: RecorderRequest): void {
  const detector = detectorFor(entry);
  const exit = process.exit.bind(process);

  function resultOf(call: Call, mayWait: boolean): RecorderResult {
    if (JSON.stringify(call.words.slice(call.start)) !== JSON.stringify(words))
      return nothingRecorded('it parses other words than it was started with');
    const inside = introspect(call);
    const schema = schemaIn(call);
    const obstacle = obstacleIn(schema, inside);
    if (obstacle) return nothingRecorded(obstacle);
    const loaded = loads.at(-1) ?? '';
    const cleaned = withhold(recordSchema(schema, inside, loaded), detector(inside.concealer()));
    const ofHelp = obstacleToHelp(schema);
    if (ofHelp) cleaned.notes.push(ofHelp);
    // A synchronous `parse` throws at a lazy command.
    return { ...cleaned, lazy: mayWait ? nextLazy(schema, loaded) : [] };
  }

  /** Never returns to the program, unless there are modules to wait for. */
  async function stop(call: Call, mayWait: boolean): Promise<void> {
    try {
      for (const command of loads) await load(call, command);
      writeFileSync(file, JSON.stringify(resultOf(call, mayWait)));
    } finally {
      exit(0);
    }
  }

  setProbe(stop);
}

const request = process.env[REQUEST_VARIABLE];
// The program's own workers and child processes are not to be recorded.
delete process.env[REQUEST_VARIABLE];
if (request) record(JSON.parse(request));
