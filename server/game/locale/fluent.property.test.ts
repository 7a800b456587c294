import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyRuns } from '../../../test/support/property.ts';
import { SourceFile } from '../files/source-file.ts';
import { Catalogue } from './catalogue.ts';
import { catalogueDiagnostics } from './fluent-diagnostics.ts';
import { Localiser } from './localiser.ts';

const pieces =
  '\na = |\n-t = |\n  .b = |{|}|{ a }|{ -t }|$n| ->\n|*[x] |[1] |LOC(|"a"|NATURALFIXED(|, n: |1e9|)|"|\r\n|\t|#| '.split(
    '|',
  );
const fluentish = fc.array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.string()), {
  maxLength: 40,
});

test('whatever a file holds, nothing throws and the message after it survives', () => {
  fc.assert(
    fc.property(fluentish, (parts) => {
      const file = SourceFile.fromText('a.ftl', `a = ${parts.join('')}\nsurvivor = here\n`);
      const catalogue = new Catalogue('en-US', [file]);
      const localiser = new Localiser('en-US', [catalogue]);
      const lost = catalogue.get('a')?.message === undefined;
      expect(localiser.message('a', { n: 1 })).toBeTypeOf('string');
      expect(localiser.message('survivor')).toBe('here');
      expect(catalogueDiagnostics(catalogue).length).toBeGreaterThanOrEqual(lost ? 1 : 0);
    }),
    propertyRuns(500),
  );
});
