/** Calls `attempt` until it no longer fails with `EAGAIN`, as a pipe that is full or empty for the moment does. */
export function whenPipeIsReady<T>(attempt: () => T): T {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (Object(error).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Writes all of `bytes`, though each call of `write` may take only some. It throws what `write` throws. */
export function writeAll(bytes: Uint8Array, write: (bytes: Uint8Array, offset: number) => number): void {
  for (let written = 0; written < bytes.length; ) written += whenPipeIsReady(() => write(bytes, written));
}
