/** What the client's C# says of pages. Each part is read when it is first asked for, once for each state of the C#. */

import { cached } from '../../../shared/cache.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import type { CSharpProgram } from '../../game/csharp/program.ts';
import { clientClasses } from '../../game/csharp/queries.ts';
import { recorded } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { types } from '../game-names.ts';
import type { ControlModel } from './control-model.ts';
import { readControl } from './follow-statements.ts';
import { type ParserRules, readParserRules } from './parser-rules.ts';

/** Undefined where the client's source is absent. */
const parserRules = cached((csharp: CSharpProgram): ParserRules | undefined => {
  const [parser] = csharp.client().named('DocumentParsingManager');
  return parser && readParserRules(parser);
});

/** By name, every control that the game has. One whose code can't be read has no model. */
export function controlModels(csharp: CSharpProgram): ControlModels {
  return readControls(csharp).result();
}

type ControlModels = ReadonlyMap<string, ControlModel | undefined>;

const readControls = cached((csharp: CSharpProgram) => new Resumable(controlSteps(csharp)));

function* controlSteps(csharp: CSharpProgram): Steps<ControlModels> {
  const models = new Map<string, ControlModel | undefined>();
  for (const definition of csharp.client().descendantsOf(types.documentTag)) {
    if (definition.first.kind === 'class' && !definition.has('abstract'))
      models.set(definition.name, readControl(definition));
    yield;
  }
  return models;
}

/** Older engines have the second. */
const tagInterfaces = ['IMarkupTagHandler', 'IMarkupTag'];

/** The engine files each handler under its name in lower case. */
const handledTags = cached((csharp: CSharpProgram): ReadonlySet<string> => {
  const handlers = tagInterfaces.flatMap((name) => clientClasses(csharp, name));
  return new Set(handlers.flatMap((handler) => handler.text('Name')?.toLowerCase() ?? []));
});

/** All of the above that is plain data, which is enough to parse and check most pages. */
export const clientFacts = recorded('client-code', function* ({ csharp }: Snapshot) {
  yield* preparation(csharp).steps();
  const models = [...controlModels(csharp)];
  return {
    parserRules: parserRules(csharp),
    tags: [...handledTags(csharp)],
    controls: models.map(([name]) => name),
    signatures: models.flatMap(([name, model]) => (model ? [[name, model.signature] as const] : [])),
  };
});

const preparation = cached((csharp: CSharpProgram) => new Resumable(readClientCode(csharp)));

/** Reads a file at a time. */
function* readClientCode(csharp: CSharpProgram): Steps {
  for (const base of [...tagInterfaces, types.documentTag]) {
    yield;
    for (const file of csharp.client().filesDerivingFrom(base)) {
      csharp.client().typesIn([file]);
      yield;
    }
  }
  parserRules(csharp);
  yield;
  handledTags(csharp);
  yield* readControls(csharp).steps();
}
