import { readAttribute, type TagKind } from './tag-kind.ts';

const rate = { name: 'rate', kind: 'number', required: true } as const;
const length = { name: 'length', kind: 'number', required: true } as const;
const chars = { name: 'chars', kind: 'string', required: true } as const;
const longest = 32;

/** The game shuffles these characters all the time. We show one still frame, the same on every run. */
export const scramble: TagKind = {
  attributes: [rate, length, chars],
  text(tag) {
    const choices = [...(readAttribute(tag, chars) ?? '')];
    if (readAttribute(tag, rate) === undefined) return '';
    const count = Math.min(Number(readAttribute(tag, length) ?? 0), longest);
    return Array.from({ length: count }, (_, index) => choices[((index + 7) ** 3 % 97) % choices.length]).join('');
  },
};
