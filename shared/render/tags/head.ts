import { defaultFont, readAttribute, type TagKind } from './tag-kind.ts';

const level = { name: '', kind: 'number', required: true } as const;

/** Large bold text, from level 1 to 3, inside a paragraph. */
export const head: TagKind = {
  attributes: [level],
  stack: 'font',
  font(tag) {
    const given = readAttribute(tag, level);
    if (given === undefined) return undefined;
    const clamped = Math.min(Math.max(Number(given), 1), 3);
    return { bold: true, size: Math.ceil((defaultFont.size * 2) / Math.sqrt(clamped)) };
  },
};
