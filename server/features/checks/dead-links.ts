import { posix } from 'node:path';
import { cached } from '../../../shared/cache.ts';
import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import { attributeOf } from '../../../shared/markup/parse-tag.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { question } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import { entryIds, unusedPageFiles } from '../../guide/pages/pages.ts';
import type { Check } from './check.ts';
import { insideQuotes, suggester } from './suggest.ts';

export const deadLinks: Check = {
  *page({ snapshot, file, tags }) {
    const suggest = suggester(() => entryIds(snapshot));
    for (const { tag } of tags) {
      const link = tag.name === 'textlink' ? attributeOf(tag, 'link')?.value : undefined;
      if (link?.kind !== 'string' || hasEntry(snapshot, link.text)) continue;
      const place = insideQuotes(link);
      const message = `There is no guide entry "${excerpt(link.text)}", so this link does nothing.`;
      const details = suggest(link.text, place);
      const unused = unusedNamed(snapshot, link.text);
      const hint = unused ? `Add a guide entry with that id for ${unused}, which has none.` : details.hint;
      yield checkDiagnostic('link-dead', file.locate(place.start), message, { ...details, hint });
    }
  },
};

const hasEntry = question('has-entry', (snapshot: Snapshot, id: string) => guideOf(snapshot).entries.has(id));

const unusedNamed = question('unused-named', (snapshot: Snapshot, name: string) => unusedByName(snapshot).get(name));

const unusedByName = cached(
  (snapshot: Snapshot) => new Map(unusedPageFiles(snapshot).map(({ path }) => [posix.parse(path).name, path])),
);
