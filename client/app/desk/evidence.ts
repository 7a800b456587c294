import type { NumberSource } from '../../../shared/audit.ts';
import { t } from '../strings.ts';

/** Why a source is likely, in the interface's language. A feature that it has no words for keeps the matcher's own. */
export function evidenceOf({ evidence, features = [] }: Pick<NumberSource, 'evidence' | 'features'>): string {
  const phrases = evidence.split('; ');
  if (phrases.length !== features.length) return evidence;
  const worded = features.map((name, index) =>
    t('desk-evidence', { feature: name.replaceAll(':', '-'), words: phrases[index] ?? '' }),
  );
  return [...new Set(worded)].join('; ');
}
