/** An entity's name, description or suffix: its message, else its YAML, else a parent's. */
import { inheritancePath } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';

const attributes = { name: '', description: '.desc', suffix: '.suffix' } as const;

export type EntityField = keyof typeof attributes;

type MessageLookup = (id: string) => string | undefined;

export function entityText(entity: Prototype, field: EntityField, message: MessageLookup): string | undefined {
  let text: string | undefined;
  inheritancePath(entity, (ancestor) => {
    text = ownText(ancestor, field, message);
    return text !== undefined;
  });
  return text;
}

function ownText({ id, own }: Prototype, field: EntityField, message: MessageLookup): string | undefined {
  const attribute = attributes[field];
  const written = own.text(field);
  return (
    message((own.text('localizationId') ?? `ent-${id}`) + attribute) ??
    message(`ent-${kebabCase(id)}${attribute}`) ??
    // A plain word such as "wrench" is a name, even where some unrelated message has that id.
    (written && /[-_]/.test(written) ? message(written) : undefined) ??
    written
  );
}

function kebabCase(id: string): string {
  return id.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}
