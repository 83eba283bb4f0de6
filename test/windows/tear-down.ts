export { stop as default } from './prefix';
