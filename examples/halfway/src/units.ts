import { choice, define, integer, option } from 'argloom';

const BYTES = { B: 1, kB: 1e3, MB: 1e6 };

const units = define(
  {
    unit: option({ short: 'u', type: choice(['B', 'kB', 'MB']), default: 'B', help: 'What sizes are counted in' }),
    decimals: option({ type: integer({ min: 0, max: 6 }), default: 0, help: 'Digits after the point' }),
  },
  { title: 'Units' },
);

export const formatSize = (bytes: number): string =>
  `${(bytes / BYTES[units.unit]).toFixed(units.decimals)} ${units.unit}`;
