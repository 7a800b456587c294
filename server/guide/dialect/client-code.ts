/** What the client's C# says of pages. Each part is read when it is first asked for, once for each state of the C#. */
import { cached } from '../../../shared/cache.ts';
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
export const controlModels = cached((csharp: CSharpProgram): ReadonlyMap<string, ControlModel | undefined> => {
  const classes = csharp
    .client()
    .descendantsOf(types.documentTag)
    .filter((definition) => definition.first.kind === 'class' && !definition.has('abstract'));
  return new Map(classes.map((definition) => [definition.name, readControl(definition)]));
});

/** The engine files each handler under its name in lower case. Older engines call the interface `IMarkupTag`. */
export const handledTags = cached((csharp: CSharpProgram): ReadonlySet<string> => {
  const handlers = ['IMarkupTagHandler', 'IMarkupTag'].flatMap((name) => clientClasses(csharp, name));
  return new Set(handlers.flatMap((handler) => handler.text('Name')?.toLowerCase() ?? []));
});
