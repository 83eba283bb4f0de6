// A library that hashes files. It does not export its options, and does not know which commands will use it.
import { createHash, createHmac } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Group, integer, Option } from 'argloom';

@Group({ title: 'Hashing', key: '@integrity/hashing' })
class Hashing {
  @Option({
    type: String,
    secret: true,
    env: 'HMAC_KEY',
    valueName: 'KEY',
    help: 'Make checksums that cannot be forged without KEY',
  })
  static hmacKey?: string;

  @Option({ type: integer({ min: 1 }), valueName: 'BYTES', help: 'Read at most this much a second, to spare the disk' })
  static maxRate?: number;

  @Option({
    type: integer({ min: 1, max: 2 ** 30 }),
    valueName: 'BYTES',
    help: 'Read this much at once',
    advanced: true,
  })
  static chunkSize = 65536;
}

export async function hashFile(file: string, algorithm: string): Promise<string> {
  const { chunkSize, hmacKey, maxRate } = Hashing;
  const hash = hmacKey === undefined ? createHash(algorithm) : createHmac(algorithm, hmacKey);
  for await (const chunk of createReadStream(file, { highWaterMark: Math.min(chunkSize, maxRate ?? Infinity) })) {
    hash.update(chunk);
    if (maxRate) await sleep((1000 * chunk.length) / maxRate);
  }
  return hash.digest('hex');
}
