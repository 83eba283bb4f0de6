import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { Option, path, quote, UsageError } from 'argloom';
import { reportable, timer } from 'argloom/report';

export interface Task {
  text: string;
  done: boolean;
  due?: string;
}

export class Store {
  @Option({ type: path(), help: 'Where the tasks are kept, one JSON object a line' })
  static file = 'tasks.jsonl';
}

function withStore<T>(work: () => T): T {
  const storage = timer('storage');
  try {
    return work();
  } catch (error) {
    throw new UsageError(`cannot use ${quote(Store.file)}: ${(error as Error).message}`);
  } finally {
    storage.stop();
  }
}

function parseTask(line: string): Task {
  const task = JSON.parse(line);
  if (typeof task?.text !== 'string') throw new Error('a line holds no task');
  return task;
}

export function load(): Task[] {
  const tasks = withStore(
    () => (existsSync(Store.file) ? readFileSync(Store.file, 'utf8').match(/.+/g) : null)?.map(parseTask) ?? [],
  );
  reportable('tasks', tasks.length);
  return tasks;
}

export function save(tasks: readonly Task[]): void {
  withStore(() => {
    writeFileSync(`${Store.file}.new`, tasks.map((task) => `${JSON.stringify(task)}\n`).join(''));
    renameSync(`${Store.file}.new`, Store.file);
  });
}
