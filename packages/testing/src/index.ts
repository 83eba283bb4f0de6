export { type Invocation, type InvokeOptions, invoke } from './invoke';
export { withValues } from './with-values';
