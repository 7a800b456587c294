/**
 * The language service: plain functions from a page and a position to data. The language server and the browser's
 * editor are adapters over it. These are the parts that the browser uses, which a server loads in one piece on demand.
 */
export { complete, prepareCompletion } from './complete.ts';
export { besideMarks, settleBeside } from './entries.ts';
export { hover } from './hover.ts';
export { sourcesByValue, untiedNumberAt } from './typed-numbers.ts';
