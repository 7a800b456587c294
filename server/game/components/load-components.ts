import { isDeepStrictEqual } from 'node:util';
import { Cache } from '../../../shared/cache.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { lazy, memoize } from '../../../shared/memoize.ts';
import { unknown, type Value } from '../../../shared/value.ts';
import type { Store } from '../../base/store/store.ts';
import { stored } from '../../base/store/stored.ts';
import { type EngineRange, readEngineRange } from '../csharp/engine/engine-version.ts';
import type { CSharpProgram } from '../csharp/program.ts';
import type { Member } from '../csharp/types/member.ts';
import { digestOfContent } from '../files/content-digest.ts';
import type { FileSet } from '../files/file-set.ts';
import { readGameCultures } from '../locale/game-cultures.ts';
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

/** What every load needs of the model. With this stored, a load that finds its other results too runs no C#. */
const summaryOf = stored('components', (model: Model) => {
  const { classes, csharp } = model;
  const [tagged, diagnostics] = [[...classes.taggedMembers()], checkDeclarations(classes)];
  readGameCultures(csharp);
  return { tagged, diagnostics, mayMeetBrokenCode: csharp.problemsMet().length > 0 };
});

class Model implements ComponentModel {
  readonly cache = new Cache();
  /** Values by a component's inherited node, which many entities share. */
  private readonly outcomes = memoize((_data: YamlMap) => new Map<Member, Outcome>());
  private readonly lazyTagged = lazy(() => new Map(summaryOf(this).tagged));
  private readonly lazyDigest = lazy(() =>
    digestOfContent([this.project, this.csharp.digest, this.declared, this.seen, this.engine]),
  );
  private readonly lazyClasses = lazy(() => {
    const classes = new ClassTable(this.project, this.csharp, this.declared, this.seen, this.engine);
    // This registers every declared class, which the table must know before any value is read.
    classes.taggedMembers();
    return classes;
  });

  constructor(
    private readonly project: Project,
    readonly csharp: CSharpProgram,
    private readonly declared: readonly YamlMap[],
    private readonly seen: readonly SeenField[],
    private readonly engine: EngineRange,
  ) {}

  get classes(): ClassTable {
    return this.lazyClasses();
  }

  get tagged(): ReadonlyMap<string, readonly string[]> {
    return this.lazyTagged();
  }

  get mayMeetBrokenCode(): boolean {
    return summaryOf(this).mayMeetBrokenCode;
  }

  get digest(): string {
    return this.lazyDigest();
  }

  get store(): Store | undefined {
    return this.csharp.store;
  }

  get isSpoiled(): boolean {
    return this.csharp.isSpoiled;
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
      isDeepStrictEqual(engine, this.engine) &&
      project === this.project &&
      csharp === this.csharp &&
      sameDeclarations &&
      areSameFields(seen, this.seen)
    );
  }

  diagnostics(): readonly Diagnostic[] {
    return summaryOf(this).diagnostics;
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
      outcome = {
        value: View.of(root).member(name).value(),
        diagnostics: root.session.warnings,
        usedContext: root.usedContext,
      };
      if (!outcome.usedContext) this.outcomes(data).set(member, outcome);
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
