import { define, integer, option } from 'argloom';

const bars = define(
  {
    width: option({ short: 'w', type: integer({ min: 1, max: 200 }), default: 20, help: 'Length of the longest bar' }),
  },
  { title: 'Bars', command: 'chart' },
);

export const barOf = (size: number, largest: number): string =>
  '#'.repeat(largest && Math.round((size / largest) * bars.width)).padEnd(bars.width);
