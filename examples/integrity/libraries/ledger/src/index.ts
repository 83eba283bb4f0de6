// A library that keeps checksums in a file. It declares without decorators, so it would need no compiler.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { define, option, path, quote, UsageError } from 'argloom';

const options = define(
  { ledger: option({ type: path(), default: 'checksums.json', valueName: 'FILE', help: 'Where checksums are kept' }) },
  { title: 'Ledger', key: '@integrity/ledger' },
);

export interface Checksum {
  readonly file: string;
  readonly algorithm: string;
  readonly digest: string;
}

const isChecksum = (item: unknown): item is Checksum =>
  ['file', 'algorithm', 'digest'].every((field) => typeof Object(item)[field] === 'string');

export function readLedger(): Checksum[] {
  if (!existsSync(options.ledger)) return [];
  try {
    const data: unknown = JSON.parse(readFileSync(options.ledger, 'utf8'));
    if (Array.isArray(data) && data.every(isChecksum)) return data;
    throw new Error('it is not a list of checksums');
  } catch (error) {
    throw new UsageError(`cannot read the ledger ${quote(options.ledger)}: ${(error as Error).message}`);
  }
}

/** Replaces the file in one step, so that a crash cannot leave half a ledger. */
export function writeLedger(checksums: readonly Checksum[]): void {
  const draft = `${options.ledger}.${process.pid}`;
  try {
    writeFileSync(draft, `${JSON.stringify(checksums, null, 2)}\n`);
    renameSync(draft, options.ledger);
  } catch (error) {
    throw new UsageError(`cannot write the ledger ${quote(options.ledger)}: ${(error as Error).message}`);
  }
}
