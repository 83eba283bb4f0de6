export { syntax } from './plugin';
export type { Preset, Traits } from './traits';
