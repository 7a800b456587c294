/** What the client's C# says of pages. Each part is read when it is first asked for, once for each state of the C#. */
import { cached } from '../../../shared/cache.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import type { CSharpProgram } from '../../game/csharp/program.ts';
import { clientClasses } from '../../game/csharp/queries.ts';
import { types } from '../game-names.ts';
import type { ControlModel } from './control-model.ts';
import { readControl } from './follow-statements.ts';
import { type ParserRules, readParserRules } from './parser-rules.ts';

/** Undefined where the client's source is absent. */
export const parserRules = cached((csharp: CSharpProgram): ParserRules | undefined => {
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
export const handledTags = cached((csharp: CSharpProgram): ReadonlySet<string> => {
  const handlers = tagInterfaces.flatMap((name) => clientClasses(csharp, name));
  return new Set(handlers.flatMap((handler) => handler.text('Name')?.toLowerCase() ?? []));
});

/** Reads all of the above ahead of their first use, a file at a time. */
export function prepareClientCode(csharp: CSharpProgram): Steps {
  return preparation(csharp).steps();
}

const preparation = cached((csharp: CSharpProgram) => new Resumable(readClientCode(csharp)));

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
