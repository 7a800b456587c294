/** The checks for what a guide lacks, as against what is malformed in it. */
import type { Check } from '../check.ts';
import { cardsOnNoPage } from './cards-on-no-page.ts';
import { embedContent } from './embed-content.ts';
import { helpButtons } from './help-buttons.ts';
import { untranslated } from './untranslated.ts';

export const missingContentChecks: readonly Check[] = [embedContent, cardsOnNoPage, helpButtons, untranslated];
