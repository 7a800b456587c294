/** The tags that pick a font. Each keeps the size. Bold and italic combine, and the others replace the face. */
import type { MarkupTag } from '../../markup/parse-tag.ts';
import { type Font, readAttribute, type TagKind } from './tag-kind.ts';

const size = { name: 'size', kind: 'number' } as const;
const fontId = { name: '', kind: 'string' } as const;

export const bold = fontFace(({ italic }) => ({ bold: true, italic }));
export const italic = fontFace(({ bold }) => ({ bold, italic: true }));
export const boldItalic = fontFace(() => ({ bold: true, italic: true }));
export const mono = fontFace(() => ({ mono: true }));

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

function fontFace(face: (current: Font) => Omit<Font, 'size'>): TagKind {
  const font = (tag: MarkupTag, current: Font): Font => ({ ...face(current), size: sizeOf(tag, current) });
  return { attributes: [size], stack: 'font', font };
}

function sizeOf(tag: MarkupTag, current: Font): number {
  return Number(readAttribute(tag, size) ?? current.size);
}
