import { rmSync } from 'node:fs';
import { quote } from 'argloom';
import { printError } from '../output/print';

/** Removes a temporary file or folder. Windows may refuse while another process has it open, which spoils no result. */
export function discard(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 2 });
  } catch (error) {
    printError([`note: cannot remove ${quote(path)}: ${(error as Error).message}`]);
  }
}
