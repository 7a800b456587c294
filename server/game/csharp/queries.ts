/** Simple questions that other stages ask of the checkout's C#. */
import type { SourceLocation } from '../../../shared/source-location.ts';
import { startRun } from './bind/compiler.ts';
import type { CSharpProgram } from './program.ts';
import { Instance } from './runtime/data.ts';
import { readMember } from './runtime/objects.ts';
import { settle } from './runtime/unknown.ts';
import { Type } from './types/type.ts';

interface ClientClass {
  readonly name: string;
  readonly declaredAt: SourceLocation | undefined;
  /** The value of a string member, if it needs no constructor to run. */
  text(member: string): string | undefined;
  /** Its public properties that have a setter. */
  readonly settable: readonly string[];
}

/** The client's classes, other than abstract ones, that implement or derive from a type of this name. */
export function clientClasses(csharp: CSharpProgram, base: string): ClientClass[] {
  const classes = csharp
    .client()
    .descendantsOf(base)
    .filter((definition) => definition.first.kind === 'class' && !definition.has('abstract'));
  return classes.map((definition) => {
    const type = Type.of(definition);
    const members = type.lineage.flatMap((owner) => owner.allOwnMembers());
    return {
      name: type.name,
      declaredAt: definition.first.source.locate(definition.first.at),
      text: (member) => memberText(type, member),
      settable: members.filter((member) => member.has('public') && member.syntax.setter).map(({ name }) => name),
    };
  });
}

export function memberText(type: Type, name: string): string | undefined {
  const member = type.dataMember(name) ?? type.members(name).find((each) => each.isData);
  const value = member && settle(() => readMember(new Instance(type), member, startRun()));
  return typeof value === 'string' ? value : undefined;
}
