/** Runs a C# expression of our own over the checkout's types, with variables that are read from YAML. */
import { cached } from '../../../shared/cache.ts';
import { unknown, type Value } from '../../../shared/value.ts';
import { builtin } from '../csharp/library/library.ts';
import type { Datum } from '../csharp/runtime/data.ts';
import { invoke } from '../csharp/runtime/invoke.ts';
import { sourceMissing } from '../csharp/runtime/unknown.ts';
import type { SourceCatalog } from '../csharp/source-catalog.ts';
import { parseCode } from '../csharp/syntax/parse-code.ts';
import { TypeDefinition } from '../csharp/types/definition.ts';
import type { Member } from '../csharp/types/member.ts';
import { Type } from '../csharp/types/type.ts';
import type { Variable } from './component-model.ts';
import { readNode } from './read-node.ts';
import { readObject } from './read-object.ts';
import type { Session } from './session.ts';
import { ValueBuilder } from './to-value.ts';

const methodsByCode = cached((_catalog: SourceCatalog) => new Map<string, Member | undefined>());

export function evaluateExpression(
  expression: string,
  variables: Readonly<Record<string, Variable>>,
  session: Session,
): Value {
  const parameters = Object.entries(variables).map(([name, { type }]) => `${type} ${name}`);
  const method = methodFor(
    `class Expression { static object Evaluate(${parameters.join(', ')}) => ${expression}\n; }`,
    session.catalog,
  );
  if (!method) return unknown('the expression does not parse');
  const argument = ({ node }: Variable, index: number): Datum => {
    const type = method.parameterTypes[index] ?? builtin('object');
    if (node !== undefined) return typeof node === 'string' ? node : readNode(node, type, session);
    if (type.isOpaque) throw sourceMissing(type.display);
    return readObject(undefined, type, session);
  };
  return new ValueBuilder(session).build(
    () => invoke(method, null, Object.values(variables).map(argument), session.run),
    () => method.type,
  );
}

function methodFor(text: string, catalog: SourceCatalog): Member | undefined {
  const methods = methodsByCode(catalog);
  if (!methods.has(text)) {
    const {
      types: [part],
      error,
    } = parseCode({ text, locate: () => undefined });
    methods.set(
      text,
      part && !error ? Type.of(new TypeDefinition([part], catalog, 'project')).ownMembers('Evaluate')[0] : undefined,
    );
  }
  return methods.get(text);
}
