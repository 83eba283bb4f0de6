export { explainOption } from './explain';
export type { ReportData } from './gather';
export { reportable, type Timer, timer } from './records';
export { type ReportOptions, report, reportOption } from './report';
export type { Json } from './to-json';
