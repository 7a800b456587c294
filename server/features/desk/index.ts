/** All that the desk's routes call, so that a server can load it in one step when a writer first comes. */

export { entryOwning, generatedNotice } from '../generate/generated-files.ts';
export { factVerdicts } from './fact-verdicts.ts';
export { kindList, kindPrototype, kindsWithPrototypes, prototypesOfKind } from './kinds.ts';
export { compareMember, explainValue, prototypeDetails } from './members.ts';
export { encodingRefusal, readPageSource, savePageSource } from './page-source.ts';
export { checkDraft, projectProblems } from './problems.ts';
export { entityPictures, prototypeList } from './prototype-list.ts';
export { generateFrom, previewTemplate, readTemplateSource, templateList } from './templates.ts';
export { tryExpression } from './try-expression.ts';
export { vocabulary } from './vocabulary.ts';
export { workspaceOf } from './workspace.ts';
