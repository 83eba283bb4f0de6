// The reports that wait for the process to end.

import type { Introspection } from 'argloom';

/** A waiting report keeps its registry alive, and a server may make a registry for each request. */
const MOST_WAITING = 10;

/** What prints each registry's report, by the registry's `memory`, oldest first. */
const waiting = new Map<object, () => void>();
let isListening = false;

function printAllBut(kept: number): void {
  for (const [registry, print] of waiting) {
    if (waiting.size <= kept) return;
    waiting.delete(registry);
    print();
  }
}

function printAll(): void {
  isListening = false;
  printAllBut(0);
}

/** Drops the report that a registry has waiting, if any. */
export function cancelAtExit({ memory }: Introspection): void {
  waiting.delete(memory);
}

/** Calls `print` when the program ends, or sooner if too many later registries have a report waiting. */
export function printAtExit({ host, memory }: Introspection, print: () => void): void {
  if (host.replaced().onExit) {
    host.onExit(print);
    return;
  }
  if (!isListening) host.onExit(printAll);
  isListening = true;
  waiting.set(memory, print);
  printAllBut(MOST_WAITING);
}
