import type { Checksum } from '@integrity/ledger';
import { Injectable } from '@nestjs/common';
import { Command, Flag, printable, UsageError } from 'argloom';
import { Hasher } from './hasher.service.js';
import { Ledger } from './ledger.service.js';

@Injectable()
@Command({ name: 'verify', help: 'Compare the recorded files with their checksums' })
export class VerifyCommand {
  @Flag({ short: 'q', help: 'Name only the files that fail' })
  quiet = false;

  constructor(
    private readonly hasher: Hasher,
    private readonly ledger: Ledger,
  ) {}

  /** Returns the exit code, which is 1 if any file fails. */
  async run(): Promise<number> {
    const checksums = this.ledger.checksums();
    if (!checksums.length) throw new UsageError('nothing has been recorded', { tip: "run 'integrity record' first" });
    let exitCode = 0;
    for (const checksum of checksums) {
      const fault = await this.faultOf(checksum);
      if (fault) exitCode = 1;
      if (fault || !this.quiet) console.log(`${printable(checksum.file)}: ${fault ?? 'ok'}`);
    }
    return exitCode;
  }

  private async faultOf(checksum: Checksum): Promise<string | undefined> {
    const outcome = await this.hasher.hash(checksum);
    if ('failure' in outcome) return `unreadable (${outcome.failure})`;
    return outcome.digest === checksum.digest ? undefined : 'changed';
  }
}
