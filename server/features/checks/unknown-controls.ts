/** Finds controls that neither we, an extension nor the checkout's own C# define. */

import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import { type Control, excerpt } from '../../../shared/page/page.ts';
import type { Span } from '../../../shared/source-location.ts';
import { controlNames } from '../../guide/pages/page-vocabulary.ts';
import { type Check, underline } from './check.ts';
import { suggester } from './suggest.ts';

export const unknownControls: Check = {
  *page({ snapshot, file, controls: used }) {
    const known = controlNames(snapshot);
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

function closingName({ name, end }: Control, text: string): Span[] {
  return text.endsWith(`</${name}>`, end) ? [{ start: end - 1 - name.length, end: end - 1 }] : [];
}
