// Starts another child from this small process, because a process inherits its parent's peak memory.
import { spawnSync } from 'node:child_process';

const { status } = spawnSync(process.execPath, process.argv.slice(2), { cwd: import.meta.dirname, stdio: 'inherit' });
process.exitCode = status ?? 1;
