import { remember } from '@argloom/base';
import type { Ref } from '@argloom/core';
import {
  type CallbackDeclaration,
  type Group,
  invalidate,
  refText,
  type Site,
  type State,
  type Target,
} from '@argloom/core/machinery';
import { addMember, type Class, classesOf, groupOf, nameOf, providedFor } from './classes';
import { announce, type Decorator, type Method, refuse } from './dialects';
import { openClasses } from './hooks';

/** What each method has been decorated as. Refs to like-named fields of two owners read the same, yet both count. */
const rolesOf = new WeakMap<Method, string[]>();

export function decorateMethod(
  state: State,
  stage: CallbackDeclaration['stage'],
  ref: Ref,
  options: CallbackDeclaration['options'] = {},
  site: Site,
): Decorator {
  return (target, context, descriptor) => {
    openClasses(state);
    const isStandard = typeof context === 'object';
    const key = isStandard ? context.name : context;
    const method = (isStandard ? context.kind === 'method' && target : descriptor?.value) as Method | undefined;
    invalidate(state, site);
    if (typeof method !== 'function') return refuse(state, '@Validate and @Action go on methods', key, site);
    const field = String(key);

    const register = (group: Group, holder: Target) => {
      // Looked up at each call, so that an override or a test's spy is honoured. A #private method has no key.
      const call = (value: unknown) => {
        const provided = stage === 'action' && holder !== group.owner && providedFor(state, group.owner);
        const self = provided || holder;
        return ((self[key as string] ?? method) as Method).call(self, value);
      };
      group.callbacks.push({ stage, ref, options, call, field, source: () => String(method), site });
    };
    const registerStatic = (owner: Class) => register(groupOf(state, owner, site), owner);

    if (!isStandard && typeof target === 'function') return registerStatic(target as Class);
    const className = isStandard ? undefined : nameOf((target as object).constructor);
    const role = `${field} ${stage} ${options?.when} ${refText(ref)}`;
    const earlier = remember(rolesOf, method, () => []);
    // No subclass can override a #private method, so its identity is one that no other member has.
    const which =
      isStandard && (context as ClassMethodDecoratorContext).private
        ? `#${classesOf(state).memberCount}`
        : earlier.filter((one) => one === role).length;
    earlier.push(role);
    const member = { field, site, className, identity: `${role} ${which}`, register };
    if (!isStandard) return addMember(state, member, target as object);
    const { static: isStatic } = context as ClassMethodDecoratorContext;
    if (!isStatic) addMember(state, member, undefined);
    context.addInitializer(function (this: unknown) {
      if (isStatic) registerStatic(this as Class);
      else announce(state, this as object, member);
    });
    return undefined;
  };
}
