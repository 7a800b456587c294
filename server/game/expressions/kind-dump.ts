/** Every prototype of a kind as JSON, one at a time: all entities together would not fit in a server's memory. */

import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { type Data, unknown, type Value } from '../../../shared/value.ts';
import { upperFirst } from '../components/registry.ts';
import type { Classes } from '../components/session.ts';
import { shownMembers } from '../components/to-value.ts';
import { componentView, prototypeView, type View, type ViewSource } from '../components/view.ts';
import { sourceMissing } from '../csharp/runtime/unknown.ts';
import type { Type } from '../csharp/types/type.ts';
import { digestOf, revisionOf } from '../dictionary/serialised.ts';
import type { EntityField } from '../locale/entity-text.ts';
import { componentNames } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { YamlMap } from '../yaml/nodes.ts';
import { type Json, plainMembers, plainValue } from './plain-value.ts';
import { localisedContext } from './read-context.ts';

/** Characters of JSON that are kept for components that many entities inherit unchanged. */
const mostKept = 1_000_000;

export class KindDump {
  private readonly met = new Map<string, Diagnostic>();
  private readonly source: ViewSource;
  private readonly classes: Classes;
  private readonly kept = new Map<YamlMap, string>();
  private keptLength = 0;

  /**
   * @param components For entities: only these components, and only the entities that have one of them.
   * @param isPlain Whether values are bare JSON, and entities have their names.
   */
  constructor(
    private readonly snapshot: Snapshot,
    private readonly kind: string,
    private readonly components?: readonly string[],
    private readonly isPlain = false,
  ) {
    this.source = {
      components: snapshot.components,
      readContext: localisedContext(snapshot, snapshot.cultures.locale),
    };
    this.classes = snapshot.components.session(snapshot.readContext).classes;
  }

  /** The pieces of one JSON object. Its revision is a hash of its data, and so comes last. */
  *pieces(): Iterable<string> {
    let digest = 0n;
    let separator = '';
    yield '{"data":{';
    for (const prototype of releasing(this.snapshot.prototypes.ofKind(this.kind))) {
      const json = prototype.abstract ? undefined : this.prototypeJson(prototype);
      if (json === undefined) continue;
      const entry = `${JSON.stringify(prototype.id)}:${json}`;
      digest ^= digestOf(entry);
      yield separator + entry;
      separator = ',';
    }
    yield `},"revision":"${revisionOf(digest)}"}`;
  }

  /** The faults in the pieces so far, and those of files that may hold more of the kind. */
  diagnostics(): Diagnostic[] {
    const { project, prototypes } = this.snapshot;
    const ofKind = prototypes.tables.get(this.kind)?.diagnostics() ?? [];
    return [...project.diagnostics, ...prototypes.sources.diagnostics.values().flat(), ...ofKind, ...this.met.values()];
  }

  private prototypeJson(prototype: Prototype): string | undefined {
    if (this.kind !== 'entity')
      return this.membersJson(prototypeView(this.source, prototype), this.classes.prototypeClass(this.kind));
    const names = componentNames(prototype).filter((name) => this.components?.includes(name) ?? true);
    if (this.components && names.length === 0) return undefined;
    const parts = names.toSorted().map((name) => `${JSON.stringify(name)}:${this.componentJson(prototype, name)}`);
    if (this.isPlain) parts.unshift(JSON.stringify(entityTexts(this.snapshot, prototype)).slice(1, -1));
    return `{${parts}}`;
  }

  private componentJson(entity: Prototype, name: string): string {
    const view = componentView(this.source, entity, name) as View;
    const node = entity.fault ? undefined : (view.node as YamlMap);
    const known = node && this.kept.get(node);
    if (known) return known;
    const type = this.classes.classOf(name)?.type;
    const lacksSource = !type && this.snapshot.project.kind === 'game';
    const json = this.membersJson(view, type, lacksSource ? unknown(sourceMissing(name).reason) : undefined);
    if (!node || entity.ownComponentNames.includes(name)) return json;
    if (this.keptLength > mostKept) {
      this.kept.clear();
      this.keptLength = 0;
    }
    this.kept.set(node, json);
    this.keptLength += json.length;
    return json;
  }

  /** @param instead The value of each member, where its YAML alone can't say what the engine makes of it. */
  private membersJson(view: View, type: Type | undefined, instead?: Value): string {
    const members =
      view.shape === 'none'
        ? unreadableMembers(view, type)
        : view.members(true).flatMap((member): [string, Value][] => {
            const { step } = member;
            return step?.kind === 'member' ? [[step.name, instead ?? member.value()]] : [];
          });
    for (const diagnostic of view.diagnostics())
      this.met.set(`${diagnostic.file}:${diagnostic.line}:${diagnostic.message}`, diagnostic);
    const byName = Object.fromEntries(members);
    return JSON.stringify(this.isPlain ? plainMembers(byName) : byName);
  }
}

/** The body of `dump --plain` with no kind: the tagged values. */
export function plainDictionary(snapshot: Snapshot): string {
  const { revision, data } = JSON.parse(snapshot.dictionary.serialised.body()) as { revision: string; data: Data };
  const entities = Object.entries(data).map(([id, components]) => {
    const entity = snapshot.prototypes.get('entity', id);
    const values = Object.entries(components).map(([name, members]) => [name, plainMembers(members)]);
    return [id, { ...(entity && entityTexts(snapshot, entity)), ...Object.fromEntries(values) }];
  });
  return JSON.stringify({ revision, data: Object.fromEntries(entities) });
}

/** These keys are in lower case, as in YAML, so that they can't be a component's name. */
function entityTexts({ locales, cultures }: Snapshot, entity: Prototype): Record<string, Json> {
  const localiser = locales.localiser(cultures.locale);
  const text = (field: EntityField): Json =>
    entity.fault ? plainValue(unknown(entity.fault)) : (localiser.entityField(entity, field) ?? '');
  return { name: text('name'), description: text('description') };
}

/** An object that can't be built at all still lists its members, each with the reason. */
function unreadableMembers(view: View, type: Type | undefined): [string, Value][] {
  const keys = view.node instanceof YamlMap ? view.node.keys.filter((key) => key !== 'type') : [];
  const names = type ? shownMembers(type).map(({ name }) => name) : keys.map(upperFirst);
  return names.map((name) => [name, view.value()]);
}

/** Each prototype in turn. One is released once it and all its descendants have had theirs. */
function* releasing(prototypes: readonly Prototype[]): Iterable<Prototype> {
  const users = new Map(prototypes.map((prototype) => [prototype, 1]));
  const count = (prototype: Prototype, change: number): number => {
    const total = (users.get(prototype) ?? 0) + change;
    users.set(prototype, total);
    return total;
  };
  const leave = (prototype: Prototype): void => {
    if (count(prototype, -1) > 0) return;
    prototype.release();
    prototype.parents.forEach(leave);
  };
  for (const { parents } of prototypes) for (const parent of parents) count(parent, 1);
  for (const prototype of prototypes) {
    yield prototype;
    leave(prototype);
  }
}
