import type { MarkupTag } from '../../markup/parse-tag.ts';
import { answerTo, tagLookup } from '../../page/lookup.ts';
import type { TextContext } from '../context.ts';
import { readAttribute, type TagKind } from './tag-kind.ts';

const action = { name: '', kind: 'string', required: true } as const;

/** The default keys of an action, or like the game its name, where it has none. */
export const keyBind: TagKind = {
  attributes: [action],
  lookup: tagLookup,
  text,
  View: ({ tag, context }) => text(tag, context) && <kbd class="pd-key">{text(tag, context)}</kbd>,
};

function text(tag: MarkupTag, { answers }: TextContext): string {
  const name = readAttribute(tag, action);
  if (name === undefined) return '';
  const answer = answerTo(tagLookup(tag), answers);
  return answer?.kind === 'text' ? answer.text : name;
}
