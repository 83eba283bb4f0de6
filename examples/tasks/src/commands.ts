import { Command, Flag, integer, Option, Positional, printable, UsageError } from 'argloom';
import { load, save, type Task } from './store.js';

/** Where other modules join in. */
export const hooks = {
  beforeAdd: [] as ((task: Task) => void)[],
  listFilters: [] as ((task: Task) => boolean)[],
};

@Command({ name: 'add', help: 'Add a task' })
export class Add {
  @Positional({ type: String, multiple: true, required: true, help: 'What is to be done' })
  text: string[] = [];

  run() {
    const task: Task = { text: this.text.join(' '), done: false };
    for (const hook of hooks.beforeAdd) hook(task);
    const tasks = [...load(), task];
    save(tasks);
    console.log(`added task ${tasks.length}`);
  }
}

@Command({ name: 'done', help: 'Mark a task as done' })
export class Done {
  @Positional({ type: integer({ min: 1 }), required: true, help: 'Its number in the list' })
  number!: number;

  run() {
    const tasks = load();
    const task = tasks[this.number - 1];
    if (!task) throw new UsageError(`there is no task ${this.number}`, { tip: "'tasks list' shows the numbers" });
    task.done = true;
    save(tasks);
  }
}

@Command({ name: 'list', aliases: ['ls'], help: 'Show the tasks' })
export class List {
  @Flag({ short: 'a', help: 'Show finished tasks too' })
  all = false;

  @Option({ type: integer({ min: 1 }), valueName: 'N', help: 'Show at most N' })
  limit?: number;

  run() {
    const shown = [...load().entries()].filter(
      ([, task]) => (this.all || !task.done) && hooks.listFilters.every((keeps) => keeps(task)),
    );
    for (const [index, { done, text, due }] of shown.slice(0, this.limit)) {
      console.log(printable(`${index + 1}. [${done ? 'x' : ' '}] ${text}${due ? ` (due ${due.slice(0, 10)})` : ''}`));
    }
  }
}
