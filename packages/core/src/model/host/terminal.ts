import type { Host } from '../../records/host';
import { envOf } from './host';
import { isGranted, type Stream, system } from './process';
export type Channel = 'out' | 'err';

export const descriptorOf = (channel: Channel): number => (channel === 'out' ? 1 : 2);

/** The channel's stream if it is a terminal. Files and pipes are ruled out first, as making the stream takes milliseconds. */
export function terminal(host: Host, channel: Channel): Stream | undefined {
  if (host[channel]) return undefined;
  try {
    const found = system().getBuiltinModule?.('node:fs').fstatSync(descriptorOf(channel));
    if (!found || found.isFile() || found.isFIFO() || found.isSocket()) return undefined;
  } catch {
    // Not every runtime can describe a console, and the stream knows all the same.
  }
  const stream = system()[`std${channel}`];
  return stream?.isTTY ? stream : undefined;
}

const preference = (host: Host, variable: string): string | undefined =>
  host.env || isGranted({ name: 'env', variable }) ? envOf(host)[variable] : undefined;

export function columnsOf(host: Host): number {
  const asked = () => Number(/^\d{1,5}$/.exec(preference(host, 'COLUMNS') ?? ''));
  return host.columns || asked() || terminal(host, 'out')?.columns || 80;
}

/** Reads the variables as Node does. */
export function usesColor(host: Host, channel: Channel): boolean {
  if (host.color !== undefined) return host.color;
  const forced = preference(host, 'FORCE_COLOR');
  if (forced !== undefined) return /^([123]?|true)$/.test(forced);
  const isRefused = preference(host, 'NO_COLOR') || preference(host, 'NODE_DISABLE_COLORS');
  return !isRefused && preference(host, 'TERM') !== 'dumb' && !!terminal(host, channel);
}
