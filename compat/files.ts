import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The checkout. */
export const root = join(__dirname, '..');

export function writeText(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

export const writeJson = (path: string, data: object): void => writeText(path, JSON.stringify(data, null, 2));

export const readJson = (path: string): object => JSON.parse(readFileSync(path, 'utf8'));
