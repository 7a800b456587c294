/** Finds `[tags]` that neither we, an extension nor the checkout's own C# define. */
import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import { memoize } from '../../../shared/memoize.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { tags } from '../../../shared/render/tags/tags.ts';
import type { CSharpProgram } from '../../game/csharp/program.ts';
import { clientClasses } from '../../game/csharp/queries.ts';
import { extensionFor } from '../../guide/pages/answers.ts';
import type { Check } from './check.ts';
import { suggester } from './suggest.ts';

export const unknownTags: Check = {
  *page({ snapshot, file, tags: used }) {
    const suggest = suggester(() => new Set([...tags.keys(), ...tagsInCSharp(snapshot.csharp)]));
    for (const { tag } of used) {
      const { name, start } = tag;
      if (tags.has(name) || extensionFor(snapshot, 'tag', name) || tagsInCSharp(snapshot.csharp).has(name)) continue;
      const { fixes = [], ...details } = suggest(name, tag.nameSpan);
      const asText = { title: 'Show it as text', edits: [{ start, end: start, text: '\\' }], safe: false };
      const message = `There is no tag [${excerpt(name)}], so it is dropped from the text.`;
      yield checkDiagnostic('markup-unknown-tag', file.locate(tag.nameSpan.start), message, {
        ...details,
        fixes: [...fixes, asText],
      });
    }
  },
};

/** The engine files each handler under its name in lower case. Older engines call the interface `IMarkupTag`. */
const tagsInCSharp = memoize((csharp: CSharpProgram): ReadonlySet<string> => {
  const handlers = ['IMarkupTagHandler', 'IMarkupTag'].flatMap((name) => clientClasses(csharp, name));
  return new Set(handlers.flatMap((handler) => handler.text('Name')?.toLowerCase() ?? []));
});
