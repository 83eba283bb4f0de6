import type { Links } from '../../records/schema';

export function createLinks(isShared: boolean): Links {
  return {
    isShared,
    dependsOn: [],
    conflictsWith: [],
    rivals: new Map(),
    barredBy: [],
    subsets: [],
    sets: [],
    validate: [],
    action: [],
    needed: false,
  };
}
