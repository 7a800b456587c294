import { posix } from 'node:path';
import { cached } from '../../../shared/cache.ts';
import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import { attributeOf } from '../../../shared/markup/parse-tag.ts';
import { excerpt } from '../../../shared/page/page.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import { unusedPageFiles } from '../../guide/pages/pages.ts';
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
      const details = suggest(link.text, place);
      const unused = unusedByName(snapshot).get(link.text);
      const hint = unused ? `Add a guide entry with that id for ${unused}, which has none.` : details.hint;
      yield checkDiagnostic('link-dead', file.locate(place.start), message, { ...details, hint });
    }
  },
};

const unusedByName = cached(
  (snapshot: Snapshot) => new Map(unusedPageFiles(snapshot).map(({ path }) => [posix.parse(path).name, path])),
);
