import type { Host } from '../records/host';
import type { State } from '../records/state';
import { system } from './process';

export const envOf = (host: Host): NonNullable<Host['env']> => host.env ?? system().env ?? {};

export function onExit(host: Host, callback: () => void): void {
  if (host.onExit) host.onExit(callback);
  else system().once?.('exit', callback);
}

export const hostOf = (state: State): Host => state.settings.host ?? {};
