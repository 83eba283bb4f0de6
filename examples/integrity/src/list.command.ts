import { Injectable } from '@nestjs/common';
import { Command, Flag, printable } from 'argloom';
import { Ledger } from './ledger.service.js';

@Injectable()
@Command({ name: 'list', help: 'Show what the ledger holds' })
export class ListCommand {
  @Flag({ help: 'Show whole checksums' })
  full = false;

  constructor(private readonly ledger: Ledger) {}

  run(): void {
    for (const { file, algorithm, digest } of this.ledger.checksums())
      console.log(printable(`${algorithm}:${this.full ? digest : digest.slice(0, 12)}  ${file}`));
  }
}
