/** The cultures that the game's `ContentLocalizationManager` loads. */
import { stored } from '../../base/store/stored.ts';
import { evaluateIn } from '../csharp/bind/constants.ts';
import { builtin } from '../csharp/library/library.ts';
import type { CSharpProgram } from '../csharp/program.ts';
import { memberText } from '../csharp/queries.ts';
import { settle } from '../csharp/runtime/unknown.ts';
import type { Expression } from '../csharp/syntax/ast.ts';
import { walk } from '../csharp/syntax/walk.ts';
import type { Member } from '../csharp/types/member.ts';
import { Type } from '../csharp/types/type.ts';

export interface GameCultures {
  readonly locale: string;
  readonly fallbackLocale: string | undefined;
}

export const gameCultures = stored('cultures', readGameCultures);

export function readGameCultures(csharp: CSharpProgram): GameCultures | undefined {
  const [definition] = csharp.server.named('ContentLocalizationManager');
  if (!definition) return undefined;
  const type = Type.of(definition);
  const given = culturesGiven(type.ownMembers('Initialize')[0]);
  // The first culture loaded is the default, unless another is set.
  const locale =
    given.get('DefaultCulture') ?? given.get('SetCulture') ?? given.get('LoadCulture') ?? memberText(type, 'Culture');
  const fallback = [...given].find(([receiver]) => receiver.startsWith('SetFallback'))?.[1];
  return locale === undefined ? undefined : { locale, fallbackLocale: fallback ?? memberText(type, 'FallbackCulture') };
}

/** The first culture that is handed to each method or property, by its name. */
function culturesGiven(method: Member | undefined): Map<string, string> {
  const given = new Map<string, string>();
  if (!method) return given;
  const locals = new Map<string, Expression | undefined>();
  const note = (receiver: Expression, value: Expression | undefined): void => {
    if (receiver.kind !== 'member' || given.has(receiver.name)) return;
    const made = value?.kind === 'name' ? locals.get(value.name) : value;
    const name = made?.kind === 'new' || made?.kind === 'call' ? made.args[0]?.value : undefined;
    const text = name && settle(() => evaluateIn(method, name, builtin('string')));
    if (typeof text === 'string') given.set(receiver.name, text);
  };
  walk(method.syntax.body, (node) => {
    if (node.kind === 'local') locals.set(node.name, node.value);
    if (node.kind === 'call') note(node.target, node.args[0]?.value);
    if (node.kind === 'assign') note(node.target, node.value);
    return true;
  });
  return given;
}
