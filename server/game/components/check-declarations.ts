/** Finds what is wrong with declarations before any prototype uses them. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { cast } from '../csharp/bind/conversions.ts';
import { bindExpression } from '../csharp/bind/expressions.ts';
import { Scope } from '../csharp/bind/scope.ts';
import { settle, Unknown } from '../csharp/runtime/unknown.ts';
import { isNull } from '../yaml/is-null.ts';
import { YamlMap } from '../yaml/nodes.ts';
import type { ClassTable } from './class-table.ts';
import type { DeclaredField } from './component-class.ts';
import { invalidDeclaration } from './declarations.ts';
import { isScalarType, readScalar } from './read-scalar.ts';

export function checkDeclarations(classes: ClassTable): Diagnostic[] {
  const { components, diagnostics } = classes.declarations;
  const fields = [...components.keys()].flatMap((name) => [...(classes.classOf(name)?.declared.values() ?? [])]);
  return [...new Set([...diagnostics, ...fields.flatMap((field) => field.fault ?? problemIn(field) ?? [])])];
}

function problemIn({
  declaration: { name, node, derived, defaultNode },
  member,
}: DeclaredField): Diagnostic | undefined {
  const { underlying } = member.type;
  const outcome = settle(() => {
    if (derived) cast(bindExpression(derived.value, new Scope(member)), member.type);
    if (defaultNode && !isNull(defaultNode) && isScalarType(underlying)) readScalar(defaultNode, underlying, () => {});
  });
  if (!(outcome instanceof Unknown)) return undefined;
  const at = (node instanceof YamlMap && node.get('derived')) || node;
  return outcome.details.diagnostic ?? invalidDeclaration(at, `${name} can't be worked out: ${outcome.cause}.`);
}
