/** Finds `[tags]` that neither we, an extension nor the checkout's own C# define. */
import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import type { MarkupTag } from '../../../shared/markup/parse-tag.ts';
import { didYouMean } from '../../../shared/nearest-names.ts';
import { lacksTag } from '../../../shared/page/dialect.ts';
import { allBlocks, excerpt, type Page } from '../../../shared/page/page.ts';
import { tagNames } from '../../guide/pages/page-vocabulary.ts';
import { type Check, underline } from './check.ts';
import { replacements, suggester } from './suggest.ts';

/** What writers bring from BBCode and HTML. */
const foreignNames: ReadonlyMap<string, string> = new Map([
  ['b', 'bold'],
  ['strong', 'bold'],
  ['i', 'italic'],
  ['em', 'italic'],
]);

export const unknownTags: Check = {
  *page({ snapshot, file, page, tags: used }) {
    const known = tagNames(snapshot);
    const unknown = used.filter(({ tag }) => !known.has(tag.name));
    if (unknown.length === 0) return;
    const closers = closingTags(page);
    const suggest = suggester(() => known);
    for (const { tag } of unknown) {
      const { name, nameSpan } = tag;
      // A fix must mend the closing tag too, or that would be the next problem.
      const closer = closers.get(tag.start);
      const pair = closer ? [tag, closer] : [tag];
      const escapes = pair.map(({ start }) => ({ start, end: start, text: '\\' }));
      const alsoAt = closer ? [closer.nameSpan] : [];
      const usual = [foreignNames.get(name.toLowerCase()) ?? []].flat().filter((each) => known.has(each));
      const { fixes = [], ...details } =
        usual.length > 0
          ? { ...underline(nameSpan), hint: didYouMean(usual), fixes: replacements(usual, nameSpan, ...alsoAt) }
          : suggest(name, nameSpan, ...alsoAt);
      const subject = lacksTag(page.dialect, name) ? "This checkout's game has" : 'There is';
      const message = `${subject} no tag [${excerpt(name)}], so it is dropped from the text.`;
      yield checkDiagnostic('markup-unknown-tag', file.locate(nameSpan.start), message, {
        ...details,
        fixes: [...fixes, { title: 'Show it as text', edits: escapes, safe: false }],
      });
    }
  },
};

/** Each closing tag, by the offset of the tag that it closes. */
function closingTags(page: Page): Map<number, MarkupTag> {
  const closers = new Map<number, MarkupTag>();
  for (const block of allBlocks(page.blocks)) {
    const opened = new Map<string, number>();
    for (const tag of 'inlines' in block ? block.inlines : []) {
      if (tag.kind !== 'tag') continue;
      const start = opened.get(tag.name);
      if (tag.form === 'open') opened.set(tag.name, tag.start);
      else if (tag.form === 'close' && start !== undefined && opened.delete(tag.name)) closers.set(start, tag);
    }
  }
  return closers;
}
