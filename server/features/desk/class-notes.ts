/** What the C# says of the classes in a value. A writer knows "overdose", where only a comment has that word. */
import { plainTypeName } from '../../../shared/format/type-names.ts';
import type { Value } from '../../../shared/value.ts';
import type { TypeDeclaration } from '../../game/csharp/syntax/ast.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

const maxNoteLength = 400;

/** The `<summary>` of each class that has one, by the class's name. */
export function classNotes({ csharp }: Snapshot, values: readonly Value[]): Record<string, string> {
  const notes = [...new Set(values.flatMap(classesIn))].map((name) => {
    const parts = csharp.server.named(name).flatMap((definition) => definition.parts);
    return [name, parts.map(summaryOf).find(Boolean)];
  });
  return Object.fromEntries(notes.filter(([, note]) => note));
}

function classesIn(value: Value): string[] {
  if (value.kind === 'object') return [plainTypeName(value.type), ...Object.values(value.value).flatMap(classesIn)];
  if (value.kind === 'list') return value.value.flatMap(classesIn);
  return value.kind === 'dictionary' ? value.value.flatMap((entry) => classesIn(entry.value)) : [];
}

function summaryOf({ source, at }: TypeDeclaration): string | undefined {
  const above = source.text.slice(0, at).split('\n').slice(0, -1);
  // Attributes stand between a class and its comment.
  const lines = above.slice(above.findLastIndex((line) => !/^\s*(\/\/\/|\[)/.test(line)) + 1);
  const summary = /<summary>(.*?)<\/summary>/.exec(
    lines.map((line) => line.replace(/^\s*\/\/\/|\r/g, '')).join(' '),
  )?.[1];
  return summary
    ?.replace(/<see \w+="([^"]*)"\s*\/>|<[^>]*>/g, '$1')
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, maxNoteLength);
}
