/** The tags that pick a font. Each replaces the face and keeps the size, so italic inside bold is only italic. */
import type { MarkupTag } from '../../markup/parse-tag.ts';
import { type Font, readAttribute, type TagKind } from './tag-kind.ts';

const size = { name: 'size', kind: 'number' } as const;
const fontId = { name: '', kind: 'string' } as const;

export function fontFace(face: Omit<Font, 'size'>): TagKind {
  return { attributes: [size], stack: 'font', font: (tag, current) => ({ ...face, size: sizeOf(tag, current) }) };
}

/** The game's font files are not ours to ship, so a font's id picks the nearest face. */
export const font: TagKind = {
  attributes: [fontId, size],
  stack: 'font',
  font(tag, current) {
    const id = readAttribute(tag, fontId) ?? '';
    const face = { bold: id.includes('Bold'), italic: id.includes('Italic'), mono: id.includes('Mono') };
    return { ...face, size: sizeOf(tag, current) };
  },
};

function sizeOf(tag: MarkupTag, current: Font): number {
  return Number(readAttribute(tag, size) ?? current.size);
}
