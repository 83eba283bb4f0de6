export { promptMissing } from './plugin';
