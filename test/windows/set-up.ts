export { start as default } from './prefix';
