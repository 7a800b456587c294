import type { MarkupTag } from '../../markup/parse-tag.ts';
import { answerTo } from '../../page/lookup.ts';
import type { Lookup } from '../../protocol/guide.ts';
import { readAttribute, type TagKind } from './tag-kind.ts';

const label = { name: '', kind: 'string', required: true } as const;
const link = { name: 'link', kind: 'string', required: true } as const;

/** A link to a guide entry. Only an id that the server knows becomes a URL, so content never chooses one. */
export const textLink: TagKind = {
  attributes: [label, link],
  lookup,
  text: (tag) => (readAttribute(tag, link) === undefined ? '' : (readAttribute(tag, label) ?? '')),
  View({ tag, context }) {
    const text = readAttribute(tag, label);
    const id = readAttribute(tag, link);
    if (text === undefined || id === undefined) return null;
    const answer = answerTo(lookup(tag), context.answers);
    if (answer?.kind === 'text') {
      return (
        <a class="pd-link" href={context.linkTo(id)} title={answer.text} data-entry={id}>
          {text.trim() === '' ? answer.text : text}
        </a>
      );
    }
    return (
      <span class={answer ? 'pd-dead-link' : 'pd-link'} title={answer && context.t('page-dead-link', { id })}>
        {text}
      </span>
    );
  },
};

function lookup(tag: MarkupTag): Lookup {
  return { kind: 'tag', name: tag.name, arguments: [['', readAttribute(tag, link) ?? '']] };
}
