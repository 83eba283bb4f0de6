export { type MainOptions, main } from './main';
export { abortSignal, defer } from './scope';
