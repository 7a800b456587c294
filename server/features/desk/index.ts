/** All that the desk's routes call, so that a server can load it in one step when a writer first comes. */
export { factVerdicts } from './fact-verdicts.ts';
export { kindList, kindPrototype, kindsWithPrototypes, prototypesOfKind } from './kinds.ts';
export { compareMember, explainValue, prototypeDetails } from './members.ts';
export { createPage } from './new-page/create-page.ts';
export { createMissingFile } from './new-page/write-changes.ts';
export { encodingRefusal, readPageSource, savePageSource } from './page-source.ts';
export { checkDraft, projectProblems } from './problems.ts';
export { entityPictures, prototypeList } from './prototype-list.ts';
export { tryExpression } from './try-expression.ts';
export { vocabulary } from './vocabulary.ts';
export { workspaceOf } from './workspace.ts';
