/** A quick search of a file's bytes that only chooses which files tree-sitter parses. It may pick too many, never too few. */
import { memoize } from '../../shared/memoize.ts';
import type { SourceFile } from '../files/source-file.ts';

/** Bytes as Latin-1 characters, which is far cheaper than decoding. Other scripts show as their UTF-8 bytes. */
export function searchableText(file: SourceFile): string {
  return file.encoding.startsWith('utf-16') ? asSearched(file.text) : file.bytes.toString('latin1');
}

export function asSearched(text: string): string {
  return Buffer.from(text).toString('latin1');
}

const declaration =
  /\b(?:class|struct|interface|enum|record(?!\s+(?:class|struct)\s))(?:\s|\/\/.*\n|\/\*[^*]{0,200}\*\/)+@?([\w\x80-\xff]+)/g;

/** Attributes and keywords that mark a file as one to look in. */
const marks =
  /GuidebookData(?:Attribute)?\s*[\],(]|global using|ComponentProtoName|TypeSerializer(?:Attribute)?\s*\]|SerializedType|FlagsFor|ConstantsFor|static (?:partial |unsafe )*class|Prototype(?:Record)?(?:Attribute)?(?=\s*[\](,])(?<=[[, .]Prototype\w*)/g;

export type Mark =
  | 'GuidebookData'
  | 'global'
  | 'ComponentProtoName'
  | 'TypeSerializer'
  | 'SerializedType'
  | 'FlagsFor'
  | 'ConstantsFor'
  | 'static'
  | 'Prototype';

/** The names of the types that the file may declare, and its marks in square brackets. */
export const cluesIn: (file: SourceFile) => readonly string[] = memoize((file: SourceFile) => {
  const text = searchableText(file);
  const clues = new Set<string>();
  declaration.lastIndex = 0;
  for (let match = declaration.exec(text); match; match = declaration.exec(text)) {
    clues.add(detached(match[1] ?? ''));
    // In a comment, the next word may be the keyword of a real declaration.
    declaration.lastIndex = match.index + 4;
  }
  for (const mark of text.match(marks) ?? [])
    clues.add(`[${detached(/^\w+?(?=Attribute|Record|\W|$)/.exec(mark)?.[0] ?? '')}]`);
  return [...clues];
});

/** A substring would keep the whole file's text alive. */
function detached(part: string): string {
  return Buffer.from(part, 'latin1').toString('utf8');
}
