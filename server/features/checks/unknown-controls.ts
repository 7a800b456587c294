/** Finds controls that neither we, an extension nor the checkout's own C# define. */

import { cached } from '../../../shared/cache.ts';
import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import { memoize } from '../../../shared/memoize.ts';
import { type Control, excerpt } from '../../../shared/page/page.ts';
import { controls } from '../../../shared/render/controls/controls.ts';
import type { Span } from '../../../shared/source-location.ts';
import type { CSharpProgram } from '../../game/csharp/program.ts';
import { clientClasses } from '../../game/csharp/queries.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { embeds } from '../../guide/embeds/embeds.ts';
import { type Check, underline } from './check.ts';
import { suggester } from './suggest.ts';

/** Every version of the game has these. C# that defines them is the whole client, and so has the last word. */
const oldestControls = ['Document', 'Box', 'GuideEntityEmbed'];

export const unknownControls: Check = {
  *page({ snapshot, file, controls: used }) {
    const known = knownControls(snapshot);
    const suggest = suggester(() => known);
    for (const control of used) {
      const { name, nameSpan } = control;
      if (known.has(name)) continue;
      const message =
        snapshot.project.kind === 'game'
          ? `No C# class of this checkout defines the control ${excerpt(name)}, so the game cannot parse the page.`
          : `There is no control ${excerpt(name)}.`;
      // In `a < b` no control was meant, and the code's own hint says how to write the sign.
      const meantAsText = nameSpan.start > control.start + 1;
      const details = meantAsText ? underline(nameSpan) : suggest(name, nameSpan, ...closingName(control, file.text));
      yield checkDiagnostic('control-unknown', file.locate(nameSpan.start), message, details);
    }
  },
};

const knownControls = cached(({ csharp, extensions }: Snapshot): ReadonlySet<string> => {
  const inGame = controlsInCSharp(csharp);
  const ours = oldestControls.every((name) => inGame.includes(name)) ? [] : [...controls.keys(), ...embeds.keys()];
  return new Set([...inGame, ...ours, ...Object.keys(extensions.controls ?? {})]);
});

const controlsInCSharp = memoize((csharp: CSharpProgram) =>
  clientClasses(csharp, 'IDocumentTag').map(({ name }) => name),
);

function closingName({ name, end }: Control, text: string): Span[] {
  return text.endsWith(`</${name}>`, end) ? [{ start: end - 1 - name.length, end: end - 1 }] : [];
}
