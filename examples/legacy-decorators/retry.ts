// Prints a retry schedule. No option has a `type`: argloom/reflect reads each from its annotation.
import { Flag, Group, get, Option, run, Validate } from 'argloom/reflect';

@Group({ title: 'Schedule' })
class Schedule {
  @Option({ short: 'n', help: 'How many attempts to make' })
  attempts: number = 4;

  @Option({ help: 'When the first attempt is made (now, by default)' })
  start?: Date;

  @Option({ help: 'Seconds to wait after the first attempt' })
  delay: number = 30;

  @Flag({ help: 'Double the wait after each attempt' })
  backOff: boolean = false;

  @Validate('attempts')
  checkAttempts(attempts: number) {
    return Number.isInteger(attempts) && attempts >= 1 && attempts <= 20 ? undefined : 'must be from 1 to 20';
  }

  @Validate('delay')
  checkDelay(delay: number) {
    return delay >= 0 && delay <= 86_400 ? undefined : 'must be from 0 to a day';
  }
}

if (await run()) {
  const { attempts, start = new Date(), delay, backOff } = get(Schedule);
  for (let attempt = 0; attempt < attempts; attempt++) {
    const waited = delay * (backOff ? 2 ** attempt - 1 : attempt);
    console.log(new Date(start.getTime() + waited * 1000).toISOString());
  }
}
