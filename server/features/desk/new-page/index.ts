/** What the routes call to make a page. */
export { createPage } from './create-page.ts';
export { createMissingFile } from './write-changes.ts';
