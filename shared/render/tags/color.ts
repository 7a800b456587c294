import { black, type Color, namedOrHexColor } from '../../markup/color.ts';
import { readAttribute, type TagKind } from './tag-kind.ts';

const value = { name: '', kind: 'color', required: true } as const;
const grey: Color = [200, 200, 200, 1];

/** As in the engine, a word that is no colour is black, and anything that is not a bare word is grey. */
export const color: TagKind = {
  attributes: [value],
  stack: 'color',
  color(tag) {
    const name = readAttribute(tag, value);
    return name === undefined ? grey : (namedOrHexColor(name) ?? black);
  },
};
