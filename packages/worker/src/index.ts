export { restore, type Snapshot, snapshot, type WorkerOptions } from './snapshot';
