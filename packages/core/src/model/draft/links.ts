import type { Argument, Links } from '../../records/schema';

export function createLinks(isShared: boolean): Links {
  return {
    isShared,
    relations: [],
    rivals: new Map(),
    barredBy: [],
    subsets: [],
    sets: [],
    validate: [],
    action: [],
    needed: false,
  };
}

/** The empty record that all unrelated arguments share. */
export const NO_LINKS = createLinks(true);

/** The argument's links, safe to add to: if it still has the shared empty record, it gets its own first. */
export function linksOf(argument: Argument): Links {
  if (argument.links.isShared) argument.links = createLinks(false);
  return argument.links;
}
