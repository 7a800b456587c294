/** Runs expressions over Fixture.cs in our evaluator, and words each result as Runner.cs does. */
import { readFileSync } from 'node:fs';
import { startRun } from '../../server/game/csharp/bind/compiler.ts';
import { builtin } from '../../server/game/csharp/library/library.ts';
import { construct, invoke } from '../../server/game/csharp/runtime/invoke.ts';
import type { Host } from '../../server/game/csharp/runtime/run.ts';
import { runtimeType } from '../../server/game/csharp/runtime/runtime-type.ts';
import { textOf } from '../../server/game/csharp/runtime/text.ts';
import { settle, Unknown } from '../../server/game/csharp/runtime/unknown.ts';
import { SourceCatalog } from '../../server/game/csharp/source-catalog.ts';
import { parseCode } from '../../server/game/csharp/syntax/parse-code.ts';
import { Type } from '../../server/game/csharp/types/type.ts';
import { SourceFile } from '../../server/game/files/source-file.ts';
import { memoize } from '../../shared/memoize.ts';

/** One with a decimal comma, so that a number formatted in the wrong culture shows. */
export const culture = 'de-DE';
export const preamble =
  'using System; using System.Collections.Generic; using System.Globalization; using System.Linq; namespace Oracle;';

export function caseCode(expression: string, index: number): string {
  return `public partial class Fixture { public object Case${index}() => (object) (${expression}); }`;
}

/** `unknown: …` where the evaluator declines. */
export function ourResults(expressions: readonly string[]): string[] {
  const fixture = new SourceFile('Fixture.cs', readFileSync(new URL('Fixture.cs', import.meta.url)));
  const cases = expressions.map((expression, index) =>
    SourceFile.fromText(`${index}.cs`, preamble + caseCode(expression, index)),
  );
  const [definition] = new SourceCatalog([fixture, ...cases], memoize(parseCode)).named('Fixture');
  if (!definition) throw new Error('Fixture.cs has no class Fixture.');
  const type = Type.of(definition);
  return expressions.map((_, index) => {
    const run = startRun({ locale: () => culture } as Host);
    const outcome = settle(() => {
      const [method] = type.ownMembers(`Case${index}`);
      if (!method) throw new Unknown('the case does not parse');
      const result = invoke(method, construct(type, undefined, [], run), [], run);
      return result === null
        ? 'null'
        : `${runtimeType(result, builtin('object')).runtimeName} ${textOf(result, builtin('object'), run)}`;
    });
    if (!(outcome instanceof Unknown)) return outcome;
    return outcome.details.exception ? 'throws' : `unknown: ${outcome.cause}`;
  });
}
