export * from '@argloom/core';
export type { FromField } from './field-types';
export * from './global';
export { createRegistry, type Registry } from './registry';
// A module that exports a private registry's decorators, or its own wrappers, has to be able to name their types.
export type {
  CallbackDecorator,
  CallbackFactory,
  FieldDecorator,
  FlagFactory,
  GroupDecorator,
  ValueFactory,
} from './signatures';
