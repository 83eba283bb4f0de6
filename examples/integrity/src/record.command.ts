import { Injectable } from '@nestjs/common';
import { Command, choice, Option, Positional, path, printable, quote, UsageError } from 'argloom';
import { Hasher } from './hasher.service.js';
import { Ledger } from './ledger.service.js';

@Injectable()
@Command({ name: 'record', help: 'Add the checksums of files to the ledger' })
export class RecordCommand {
  @Positional({ type: path({ kind: 'file' }), multiple: true, required: true, help: 'The files to record' })
  files: string[] = [];

  @Option({ short: 'a', type: choice(['sha256', 'sha512']), help: 'The kind of checksum' })
  algorithm: 'sha256' | 'sha512' = 'sha256';

  constructor(
    private readonly hasher: Hasher,
    private readonly ledger: Ledger,
  ) {}

  async run(): Promise<void> {
    for (const file of this.files) {
      const job = { file, algorithm: this.algorithm };
      const outcome = await this.hasher.hash(job);
      if ('failure' in outcome) throw new UsageError(`cannot read ${quote(file)}: ${outcome.failure}`);
      this.ledger.put({ ...job, ...outcome });
      console.log(`recorded ${printable(file)}`);
    }
  }
}
