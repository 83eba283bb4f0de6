export * from '@argloom/core';
export * from './global';
export { createRegistry, type Registry } from './registry';
