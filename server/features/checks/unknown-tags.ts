/** Finds `[tags]` that neither we, an extension nor the checkout's own C# define. */
import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import { lacksTag } from '../../../shared/page/dialect.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { tagNames } from '../../guide/pages/page-vocabulary.ts';
import type { Check } from './check.ts';
import { suggester } from './suggest.ts';

export const unknownTags: Check = {
  *page({ snapshot, file, page, tags: used }) {
    const known = tagNames(snapshot);
    const suggest = suggester(() => known);
    for (const { tag } of used) {
      const { name, start } = tag;
      if (known.has(name)) continue;
      const { fixes = [], ...details } = suggest(name, tag.nameSpan);
      const asText = { title: 'Show it as text', edits: [{ start, end: start, text: '\\' }], safe: false };
      const subject = lacksTag(page.dialect, name) ? "This checkout's game has" : 'There is';
      const message = `${subject} no tag [${excerpt(name)}], so it is dropped from the text.`;
      yield checkDiagnostic('markup-unknown-tag', file.locate(tag.nameSpan.start), message, {
        ...details,
        fixes: [...fixes, asText],
      });
    }
  },
};
