// What registries have left to do when the process ends. One listener serves them all.

/** A waiting task keeps its registry alive, and a server may make a registry for each request. */
const MOST_WAITING = 10;

/** Each registry's task, oldest first. */
const waiting = new Map<object, () => void>();
let isListening = false;

function runAllBut(kept: number): void {
  for (const [registry, task] of waiting) {
    if (waiting.size <= kept) return;
    waiting.delete(registry);
    task();
  }
}

function runAll(): void {
  isListening = false;
  runAllBut(0);
}

/** Drops the task that a registry has waiting, if any. */
export function cancelAtExit(registry: object): void {
  waiting.delete(registry);
}

/** Runs `task` when the process ends, which `onExit` tells, or sooner if too many later registries have one waiting. */
export function runAtExit(registry: object, task: () => void, onExit: (listener: () => void) => void): void {
  if (!isListening) onExit(runAll);
  isListening = true;
  waiting.set(registry, task);
  runAllBut(MOST_WAITING);
}
