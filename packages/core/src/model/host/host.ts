import type { Host } from '../../records/host';
import type { State } from '../../records/state';
import { isGranted, system } from './process';

export const envOf = (host: Host): NonNullable<Host['env']> => host.env ?? system().env ?? {};

/** All the variables, or none where listing them is not allowed. */
export const readableEnv = (host: Host): NonNullable<Host['env']> =>
  host.env || isGranted({ name: 'env' }) ? envOf(host) : {};

export const variableNames = (host: Host): string[] => Object.keys(readableEnv(host));

export function onExit(host: Host, callback: () => void): void {
  if (host.onExit) host.onExit(callback);
  else system().once?.('exit', callback);
}

export const hostOf = (state: State): Host => state.settings.host ?? {};
