import { type Checksum, readLedger, writeLedger } from '@integrity/ledger';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';

@Injectable()
export class Ledger implements OnModuleDestroy {
  private readonly byFile = new Map(readLedger().map((checksum) => [checksum.file, checksum]));
  private hasChanged = false;

  checksums(): Checksum[] {
    return [...this.byFile.values()];
  }

  put(checksum: Checksum): void {
    // A ledger that cannot be written should stop the program at the first file, not after the last.
    if (!this.hasChanged) writeLedger(this.checksums());
    this.byFile.set(checksum.file, checksum);
    this.hasChanged = true;
  }

  /** The container is closed after a failure and after Ctrl-C too, so finished work is never lost. */
  onModuleDestroy(): void {
    if (this.hasChanged) writeLedger(this.checksums());
  }
}
