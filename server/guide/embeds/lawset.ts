/** A lawset's card: its laws in order. */
import type { Item } from '../../../shared/render/embeds/card.ts';
import type { CardKind } from './card-embed.ts';
import { idsAt } from './card-writer.ts';
import { richText } from './rich-text.ts';

export const lawsetCards: CardKind = {
  kind: 'siliconLawset',
  sort: (lawsets, words) => words.sorted(lawsets, ({ id }) => id),
  write(lawset, writer) {
    const items = idsAt(writer.snapshot.fields(lawset), 'laws').map((id): Item => {
      const law = writer.find('siliconLaw', id);
      return { text: richText((law && writer.words.field(law, 'lawString')) ?? id) };
    });
    return { title: writer.words.name(lawset), color: '#6f86e8', sections: [{ parts: [{ kind: 'numbers', items }] }] };
  },
};
