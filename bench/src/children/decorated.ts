// Starts the decorated program beside it, which reads this process's line and sets the exit code.

// As in the other cold starts, the module loader has been used once before.
await import('../parsers/argloom.js' as string);

const start = performance.now();
await import(new URL('../decorated.js', import.meta.url).href);
console.log(JSON.stringify({ withImport: performance.now() - start }));
