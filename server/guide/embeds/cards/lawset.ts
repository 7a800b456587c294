/** Writes a lawset's card, which lists its laws in order. */
import type { Item } from '../../../../shared/render/embeds/card.ts';
import { idsAt } from '../../fields.ts';
import { kinds } from '../../game-names.ts';
import type { CardKind } from './card-writer.ts';

export const lawsetCards: CardKind = {
  kind: kinds.lawset,
  sort: (lawsets, words) => words.sorted(lawsets, ({ id }) => id),
  write(lawset, writer) {
    const items = idsAt(lawset, 'laws').map((id): Item => {
      const law = writer.find(kinds.law, id);
      return {
        text: writer.richText(
          (law && writer.words.read(law, (view) => writer.words.markupIn(view.get('lawString')))) ?? id,
        ),
      };
    });
    const title = writer.words.name(writer.subject);
    return { title, color: '#6f86e8', sections: [{ parts: [{ kind: 'numbers', items }] }] };
  },
};
