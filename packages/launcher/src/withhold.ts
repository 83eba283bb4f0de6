// Keeps out of a launcher whatever would be wrong on another machine, or would give this one away.
import type { RecordedArgument } from './record-argument';
import type { RecordedCommand } from './record-settings';
import type { RecordedHelp, RecordedSchema } from './recording';

/** Says what a text holds that is this machine's own, such as `the home folder`. */
export type Detector = (text: string) => string | undefined;

function findIn(value: unknown, detect: Detector): string | undefined {
  if (typeof value === 'string') return detect(value);
  for (const part of typeof value === 'object' && value ? Object.values(value) : []) {
    const found = findIn(part, detect);
    if (found) return found;
  }
  return undefined;
}

/** The schema without such texts, and what is lost by that. There is no schema if reading a line depends on one. */
export function withhold(
  schema: RecordedSchema,
  detect: Detector,
): { schema: RecordedSchema | undefined; notes: string[] } {
  const notes: string[] = [];
  let { completion } = schema;

  function cleanHelp({ command, plain, whole, below }: RecordedHelp): RecordedHelp {
    const [inPlain, inWhole] = [findIn(plain, detect), findIn(whole, detect)];
    const page = inPlain ? 'help' : 'advanced help';
    if (inPlain || inWhole)
      notes.push(`the ${page} of ${command ? `'${command}'` : 'the program'} shows ${inPlain ?? inWhole}`);
    return {
      command,
      plain: inPlain ? undefined : plain,
      whole: inWhole ? undefined : whole,
      below: findIn(below, detect) ? undefined : below,
    };
  }

  function cleanText<Part extends RecordedArgument | RecordedCommand>(part: Part): Part {
    const found = findIn(part.help, detect);
    if (found && completion === 'recorded') {
      notes.push(`Tab shows a help text that holds ${found}`);
      completion = 'withheld';
    }
    // The text is emptied and not removed, as a command without `help` may be left out of the list of commands.
    return found ? { ...part, help: '' } : part;
  }

  const cleanType = (argument: RecordedArgument): RecordedArgument =>
    findIn(argument.type, detect) ? { ...argument, type: { name: argument.type.name }, lacksChoices: true } : argument;

  const help = schema.help.map(cleanHelp);
  const commands = schema.commands.map(cleanText);
  const all = schema.arguments.map(cleanText).map(cleanType);
  const cleaned = { ...schema, help, commands, arguments: all, completion };
  const left = findIn(cleaned, detect);
  return left ? { schema: undefined, notes: [`a name or a setting holds ${left}`] } : { schema: cleaned, notes };
}
