import { isDeepStrictEqual } from 'node:util';
import { Cache } from '../../../shared/cache.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { lazy, memoize } from '../../../shared/memoize.ts';
import { unknown, type Value } from '../../../shared/value.ts';
import { type EngineRange, readEngineRange } from '../csharp/engine/engine-version.ts';
import type { CSharpProgram } from '../csharp/program.ts';
import type { Member } from '../csharp/types/member.ts';
import type { FileSet } from '../files/file-set.ts';
import type { Project } from '../project/project.ts';
import { defaultRules, type InheritanceRules, inheritComponent } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import type { PrototypeStore } from '../prototypes/prototype-store.ts';
import type { YamlMap, YamlNode } from '../yaml/nodes.ts';
import { checkDeclarations } from './check-declarations.ts';
import { ClassTable } from './class-table.ts';
import type { ComponentInfo, ComponentModel, MemberValue, ReadContext, Variable } from './component-model.ts';
import { evaluateExpression } from './evaluate-expression.ts';
import { explain } from './explain.ts';
import { areSameFields, type SeenField, seenFields } from './inferred-types.ts';
import { categoriesInCode } from './registry.ts';
import { Session } from './session.ts';
import { View } from './view.ts';
import { ViewRoot } from './view-root.ts';

type Outcome = Omit<MemberValue, 'origin'>;

export function loadComponents(
  project: Project,
  csharp: CSharpProgram,
  prototypes: PrototypeStore,
  previous?: ComponentModel,
  files?: FileSet,
): ComponentModel {
  const engine = readEngineRange(files);
  const declared = [...prototypes.ofKind('guidebookComponent').map(({ own }) => own), ...project.declarations];
  const seen =
    project.kind === 'plain'
      ? seenFields(prototypes.ofKind('entity'), false)
      : seenFields(prototypes.withInlineTags, true);
  return previous instanceof Model && previous.isFor(project, csharp, declared, seen, engine)
    ? previous
    : new Model(project, csharp, declared, seen, engine);
}

class Model implements ComponentModel {
  readonly tagged: ReadonlyMap<string, readonly string[]>;
  readonly cache = new Cache();
  private readonly classes: ClassTable;
  /** Values by a component's inherited node, which many entities share. */
  private readonly outcomes = memoize((_data: YamlMap) => new Map<Member, Outcome>());
  private readonly declarationProblems = lazy(() => checkDeclarations(this.classes));

  constructor(
    private readonly project: Project,
    private readonly csharp: CSharpProgram,
    private readonly declared: readonly YamlMap[],
    private readonly seen: readonly SeenField[],
    engine: EngineRange,
  ) {
    this.classes = new ClassTable(project, csharp, declared, seen, engine);
    this.tagged = this.classes.taggedMembers();
  }

  isFor(
    project: Project,
    csharp: CSharpProgram,
    declared: readonly YamlMap[],
    seen: readonly SeenField[],
    engine: EngineRange,
  ): boolean {
    const sameDeclarations =
      declared.length === this.declared.length && declared.every((map, index) => map === this.declared[index]);
    return (
      isDeepStrictEqual(engine, this.classes.engine) &&
      project === this.project &&
      csharp === this.csharp &&
      sameDeclarations &&
      areSameFields(seen, this.seen)
    );
  }

  diagnostics(): readonly Diagnostic[] {
    return this.declarationProblems();
  }

  component(name: string): ComponentInfo | undefined {
    return this.classes.classOf(name)?.info;
  }

  session(context: ReadContext, isRecheck = false): Session {
    return new Session(this.classes, context, isRecheck);
  }

  categories(): ReturnType<ComponentModel['categories']> {
    return categoriesInCode(this.classes.catalog);
  }

  componentRules(component: string): InheritanceRules {
    return this.classes.classOf(component)?.rules ?? defaultRules;
  }

  kindRules(kind: string): InheritanceRules {
    return this.classes.kindRules(kind);
  }

  read(entity: Prototype, component: string, name: string, context: ReadContext): MemberValue {
    // Before the cache, since a sound entity may share this one's node.
    if (entity.fault) return { value: unknown(entity.fault), diagnostics: [], origin: () => undefined };
    const owner = this.classes.classOf(component);
    const member = owner?.info.members.has(name) ? owner.type.dataMember(name) : undefined;
    const data = owner && inheritComponent(entity, component, owner.rules);
    if (!owner || !member || !data)
      return { value: unknown(`${component}.${name} is not declared`), diagnostics: [], origin: () => undefined };
    const origin: MemberValue['origin'] = () =>
      explain(entity, owner, data, member, new Session(this.classes, context));
    let outcome = this.outcomes(data).get(member);
    if (!outcome) {
      const root = new ViewRoot(this.session(context), entity, component);
      outcome = { value: View.of(root).member(name).value(), diagnostics: root.session.warnings };
      if (!root.usedContext) this.outcomes(data).set(member, outcome);
    }
    return { ...outcome, origin };
  }

  readPrototype(prototype: Prototype, context: ReadContext): Value {
    if (!this.classes.prototypeClass(prototype.kind))
      return unknown(prototype.fault ?? `no C# at hand describes the kind ${prototype.kind}`);
    return View.of(new ViewRoot(this.session(context), prototype)).value();
  }

  readAs(className: string, node: YamlNode | undefined, context: ReadContext): Value {
    return this.evaluate('value', { value: { type: className, node } }, context);
  }

  evaluate(expression: string, variables: Readonly<Record<string, Variable>>, context: ReadContext): Value {
    return evaluateExpression(expression, variables, new Session(this.classes, context));
  }
}
