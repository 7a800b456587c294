import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import { attributeOf } from '../../../shared/markup/parse-tag.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import type { Check } from './check.ts';
import { insideQuotes, suggester } from './suggest.ts';

export const deadLinks: Check = {
  *page({ snapshot, file, tags }) {
    const { entries } = guideOf(snapshot);
    const suggest = suggester(() => entries.keys());
    for (const { tag } of tags) {
      const link = tag.name === 'textlink' ? attributeOf(tag, 'link')?.value : undefined;
      if (link?.kind !== 'string' || entries.has(link.text)) continue;
      const place = insideQuotes(link);
      const message = `There is no guide entry "${excerpt(link.text)}", so this link does nothing.`;
      yield checkDiagnostic('link-dead', file.locate(place.start), message, suggest(link.text, place));
    }
  },
};
