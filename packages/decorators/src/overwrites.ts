// A subclass's initialisers run after its base's constructor, and so undo a `fill(this)` there. Nothing can see that
// happen to the program's instances, but argloom's own instance is made in the same way.

import type { Target } from '@argloom/core/machinery';

/** Watches an instance from now on. The function that it returns ends that, and lists the properties written since. */
export function watchWrites(instance: Target): () => string[] {
  const intact = new Map<string, () => unknown>();
  for (const [field, { value, writable }] of Object.entries(Object.getOwnPropertyDescriptors(instance))) {
    let held = value;
    const get = () => held;
    const set = (assigned: unknown) => {
      held = assigned;
      Reflect.defineProperty(instance, field, { value: held, writable: true });
    };
    if (writable && Reflect.defineProperty(instance, field, { get, set })) intact.set(field, get);
  }
  return () =>
    Object.keys(instance).filter((field) => {
      const { get } = Object.getOwnPropertyDescriptor(instance, field) ?? {};
      if (get && get === intact.get(field)) instance[field] = get();
      return !get;
    });
}
