// Hashes a file, then logs what it was given and how long each part took.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { Command, choice, Positional, path, run, UsageError } from 'argloom';
import { report, reportable, timer } from 'argloom/report';

@Command({ name: '', help: 'Prints a JSON report with the checksum of a file.' })
export class Checksum {
  @Positional({ type: path({ kind: 'file' }), required: true, help: 'The file to hash' })
  file!: string;

  @Positional({ type: choice(['sha256', 'sha512', 'md5']), help: 'The hash function' })
  algorithm = 'sha256';

  async run() {
    const reading = timer('read');
    const bytes = await readFile(this.file).catch((error: Error) => Promise.reject(new UsageError(error.message)));
    reading.stop();

    const hashing = timer('hash');
    reportable('checksum', createHash(this.algorithm).update(bytes).digest('hex'));
    hashing.stop();

    reportable('bytes', bytes.length);
    process.stdout.write(report({ format: 'json' }));
  }
}

await run();
