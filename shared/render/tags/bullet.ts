import type { TagKind } from './tag-kind.ts';

export const bullet: TagKind = { attributes: [], text: () => ' · ' };
