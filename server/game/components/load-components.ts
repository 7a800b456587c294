/** Builds the component model from a checkout's C#, from declarations, and from `!guidebook` tags. */
import { isDeepStrictEqual } from 'node:util';
import { componentDiagnostic } from '../../../shared/codes/components.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { lazy, memoize } from '../../../shared/memoize.ts';
import { isUnknown, unknown, type Value } from '../../../shared/value.ts';
import type { CSharpProgram } from '../csharp/program.ts';
import { readMember } from '../csharp/runtime/objects.ts';
import { Unknown } from '../csharp/runtime/unknown.ts';
import type { Member } from '../csharp/types/member.ts';
import { resolveType } from '../csharp/types/resolve-type.ts';
import type { Project } from '../project/project.ts';
import { defaultRules, type InheritanceRules, inheritComponent, inheritFields } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import type { PrototypeStore } from '../prototypes/prototype-store.ts';
import { type YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import { checkDeclarations } from './check-declarations.ts';
import { ClassTable } from './class-table.ts';
import type { ComponentClass } from './component-class.ts';
import type { ComponentInfo, ComponentModel, MemberValue, ReadContext, Variable } from './component-model.ts';
import { evaluateExpression } from './evaluate-expression.ts';
import { explain } from './explain.ts';
import { areSameFields, hasInlineTag, isWiderNumber, type SeenField, seenFields, typeByLook } from './looks.ts';
import { readNode } from './read-node.ts';
import { readObject } from './read-object.ts';
import { faultAt, isNull } from './read-scalar.ts';
import { Session } from './session.ts';
import { ValueBuilder } from './to-value.ts';

type Outcome = Omit<MemberValue, 'origin'>;

export function loadComponents(
  project: Project,
  csharp: CSharpProgram,
  prototypes: PrototypeStore,
  previous?: ComponentModel,
): ComponentModel {
  const declared = [...prototypes.ofKind('guidebookComponent').map(({ own }) => own), ...project.declarations];
  const seen =
    project.kind === 'plain'
      ? seenFields(prototypes.ofKind('entity'), false)
      : seenFields(prototypes.withInlineTags, true);
  return previous instanceof Model && previous.isFor(project, csharp, declared, seen)
    ? previous
    : new Model(project, csharp, declared, seen);
}

class Model implements ComponentModel {
  readonly tagged: ReadonlyMap<string, readonly string[]>;
  private readonly classes: ClassTable;
  /** Many entities share one inherited node. */
  private readonly outcomes = memoize((_data: YamlMap) => new Map<Member, Outcome>());
  private readonly declarationProblems = lazy(() => checkDeclarations(this.classes));

  constructor(
    private readonly project: Project,
    private readonly csharp: CSharpProgram,
    private readonly declared: readonly YamlMap[],
    private readonly seen: readonly SeenField[],
  ) {
    this.classes = new ClassTable(project, csharp, declared, seen);
    this.tagged = this.classes.taggedMembers();
  }

  isFor(project: Project, csharp: CSharpProgram, declared: readonly YamlMap[], seen: readonly SeenField[]): boolean {
    const sameDeclarations =
      declared.length === this.declared.length && declared.every((map, index) => map === this.declared[index]);
    return project === this.project && csharp === this.csharp && sameDeclarations && areSameFields(seen, this.seen);
  }

  diagnostics(): readonly Diagnostic[] {
    return [...this.declarationProblems(), ...this.csharp.diagnostics()];
  }

  component(name: string): ComponentInfo | undefined {
    return this.classes.classOf(name)?.info;
  }

  componentRules(component: string): InheritanceRules {
    return this.classes.classOf(component)?.rules ?? defaultRules;
  }

  kindRules(kind: string): InheritanceRules {
    return this.classes.kindRules(kind);
  }

  read(entity: Prototype, component: string, name: string, context: ReadContext): MemberValue {
    const owner = this.classes.classOf(component);
    const member = owner?.info.members.has(name) ? owner.type.dataMember(name) : undefined;
    const data = owner && inheritComponent(entity, component, owner.rules);
    if (!owner || !member || !data)
      return { value: unknown(`${component}.${name} is not declared`), diagnostics: [], origin: () => undefined };
    const origin: MemberValue['origin'] = () =>
      explain(entity, owner, data, member, new Session(this.classes, context));
    let outcome = this.outcomes(data).get(member);
    if (!outcome) {
      const session = new Session(this.classes, context);
      const value = valueOfMember(owner, member, data, session);
      const recheck = session.doubt && !isUnknown(value) ? new Session(this.classes, context, true) : undefined;
      const holds = !recheck || isDeepStrictEqual(value, valueOfMember(owner, member, data, recheck));
      outcome = {
        value: holds ? value : unknown(new Unknown(`it depends on ${session.doubt}`, { at: member.location }).reason),
        diagnostics: session.warnings,
      };
      if (!session.usedContext && !recheck?.usedContext) this.outcomes(data).set(member, outcome);
    }
    return { ...outcome, origin };
  }

  readPrototype(prototype: Prototype, context: ReadContext): Value {
    const type = this.classes.prototypeClass(prototype.kind);
    if (!type || prototype.fault)
      return unknown(prototype.fault ?? `no C# at hand describes the kind ${prototype.kind}`);
    const session = new Session(this.classes, context);
    const fields = inheritFields(prototype, this.kindRules(prototype.kind));
    return new ValueBuilder(session).build(
      () => readObject(fields, type, session),
      () => type,
    );
  }

  readAs(className: string, node: YamlNode | undefined, context: ReadContext): Value {
    return this.evaluate('value', { value: { type: className, node } }, context);
  }

  evaluate(expression: string, variables: Readonly<Record<string, Variable>>, context: ReadContext): Value {
    return evaluateExpression(expression, variables, new Session(this.classes, context));
  }
}

function valueOfMember(owner: ComponentClass, member: Member, data: YamlMap, session: Session): Value {
  const builder = new ValueBuilder(session);
  const field = owner.declared.get(member.name);
  const fault = field?.fault;
  if (fault) return unknown(faultAt(fault).reason);
  const node = field?.declaration.byLook && field.key !== undefined ? data.get(field.key) : undefined;
  if (
    node instanceof YamlScalar &&
    member.type.builtin === 'string' &&
    hasInlineTag(node) &&
    !node.quoted &&
    /^[+-]?\d+,\d+$/.test(node.text)
  )
    session.warnings.push(
      componentDiagnostic(
        'value-comma',
        node.location,
        `${node.text} is read as text, since a number can't have a decimal comma.`,
      ),
    );
  if (node && (!field?.declaration.tagged || isNull(node) || isWiderNumber(node, member.type.underlying.display))) {
    const type = isNull(node) ? member.type.nullable : resolveType(typeByLook([node]), member.context);
    return builder.build(
      () => readNode(node, type, session),
      () => type,
    );
  }
  return builder.build(
    () => readMember(owner.instantiate(data, session), member, session.run),
    () => member.type,
  );
}
