// A plugin module: it adds options to two commands that it does not own, and neither knows of it.
import { date, Flag, Group, Option, ref } from 'argloom';
import { hooks, List } from './commands.js';

@Group({ command: 'add', title: 'Due dates' })
class Deadline {
  @Option({ type: date(), valueName: 'DATE', help: 'When the task is due' })
  static due?: Date;
}

@Group({ command: 'list', title: 'Due dates' })
class Overdue {
  @Flag({ help: 'Show only what is past its date', conflictsWith: [ref(() => List, 'all')] })
  static overdue = false;
}

hooks.beforeAdd.push((task) => {
  if (Deadline.due) task.due = Deadline.due.toISOString();
});

hooks.listFilters.push(({ due }) => !Overdue.overdue || (due !== undefined && new Date(due) < new Date()));
