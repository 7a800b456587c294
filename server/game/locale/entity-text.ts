/** Where an entity's name, description and suffix come from: a Fluent message, or its YAML. */
import { cached } from '../../../shared/cache.ts';
import { memoizeText } from '../../../shared/memoize.ts';
import { inheritancePath } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import { isNull } from '../yaml/is-null.ts';
import { type YamlMap, YamlScalar } from '../yaml/nodes.ts';

const attributes = { name: '', description: '.desc', suffix: '.suffix' } as const;

export type EntityField = keyof typeof attributes;

export type TextSource = { readonly messageId: string } | { readonly written: YamlScalar };

/** Whether there is a message, or an attribute of one, with this id. */
type HasMessage = (id: string) => boolean;

/**
 * As the engine does it. The fields are inherited like any other, so an ancestor's own `ent-` message never counts;
 * only where a field is null does it look through the ancestors again, breadth first, stopping at abstract ones.
 */
export function gameTextSource(entity: Prototype, field: EntityField, has: HasMessage): TextSource | undefined {
  const lineage = new Set([entity]);
  for (const ancestor of lineage) {
    const messageId = (inheritedText(ancestor, 'localizationId')?.text ?? `ent-${entity.id}`) + attributes[field];
    if (has(messageId)) return { messageId };
    const written = inheritedText(ancestor, field);
    if (written) return { written };
    for (const parent of ancestor.parents) if (!parent.abstract) lineage.add(parent);
  }
  return undefined;
}

/** A plain project has no engine to match, so each ancestor's message counts, in any of the manual's spellings. */
export function plainTextSource(entity: Prototype, field: EntityField, has: HasMessage): TextSource | undefined {
  let source: TextSource | undefined;
  inheritancePath(entity, ({ id, own }) => {
    const written = scalarAt(own, field);
    const messageId = [
      (own.text('localizationId') ?? `ent-${id}`) + attributes[field],
      `ent-${kebabCase(id)}${attributes[field]}`,
      // A plain word such as "wrench" is a name, even where some unrelated message has that id.
      ...(written && /[-_]/.test(written.text) ? [written.text] : []),
    ].find(has);
    source = messageId === undefined ? written && { written } : { messageId };
    return source !== undefined;
  });
  return source;
}

/** Found by a search, since merging every entity's fields for the sake of its name would keep megabytes. */
function inheritedText(entity: Prototype, key: string): YamlScalar | undefined {
  const setter = setterOf(entity, key);
  return setter && scalarAt(setter.own, key);
}

/** Asked only of parents, which are few and are each shared by many. */
const settersOf = cached((parent: Prototype) => memoizeText((key) => setterOf(parent, key) ?? false));

function setterOf(entity: Prototype, key: string): Prototype | undefined {
  if (entity.own.get(key)) return entity;
  for (const parent of entity.parents) {
    const setter = settersOf(parent)(key);
    if (setter) return setter;
  }
  return undefined;
}

function scalarAt(fields: YamlMap, key: string): YamlScalar | undefined {
  const node = fields.get(key);
  return node instanceof YamlScalar && !isNull(node) ? node : undefined;
}

function kebabCase(id: string): string {
  return id.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}
