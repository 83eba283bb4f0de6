export { completion } from './plugin';
