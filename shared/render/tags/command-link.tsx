import type { MarkupTag } from '../../markup/parse-tag.ts';
import { readAttribute, type TagKind } from './tag-kind.ts';

const label = { name: '', kind: 'string', required: true } as const;
const command = { name: 'command', kind: 'string', required: true } as const;
const title = { name: 'title', kind: 'string' } as const;

/** Runs a console command in the game. Here it only says which. */
export const commandLink: TagKind = {
  attributes: [label, command, title],
  text,
  View({ tag, context }) {
    const runs = context.t('page-command', { command: readAttribute(tag, command) ?? '' });
    return (
      <span class="pd-command" title={[readAttribute(tag, title), runs].filter(Boolean).join('\n')}>
        {text(tag)}
      </span>
    );
  },
};

function text(tag: MarkupTag): string {
  return readAttribute(tag, command) === undefined ? '' : (readAttribute(tag, label) ?? '');
}
