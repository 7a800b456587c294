/** A value's texts in the writer's language and for this project. */

import type { PathStep } from '../../../../shared/expressions/write-path.ts';
import { itemSummaries } from '../../../../shared/format/item-summaries.ts';
import { plainTypeName } from '../../../../shared/format/type-names.ts';
import * as choices from '../../../../shared/format/value-choices.ts';
import { lazy } from '../../../../shared/memoize.ts';
import type { Value } from '../../../../shared/value.ts';
import { locale } from '../../store.ts';
import { t } from '../../strings.ts';
import { isGame } from '../project.ts';

const options = (): choices.ChoiceOptions => ({ locale: locale.value, forGame: isGame.value });

export function tryFormat(value: Value, format: string): choices.FormatChoice {
  return choices.tryFormat(value, format, options());
}

export function formatChoices(value: Value): choices.FormatChoice[] {
  return choices.formatChoices(value, options());
}

export function summaryOf(value: Value): string {
  return choices.summaryOf(value, options());
}

/** For each item of a list that is an object: its class, and the values that tell it from the others. */
export function itemTexts(list: Value): (step: PathStep) => string | undefined {
  const items = list.kind === 'list' ? list.value : [];
  const texts = lazy(() => itemSummaries(items, locale.value));
  return (step) => (typeof step === 'number' && items[step]?.kind === 'object' ? texts()[step] : undefined);
}

/** For a row of a tree. It only counts parts that are on show below it, or too large to fit. */
export function briefText(value: Value, partsShown = false): string {
  if (value.kind === 'object') return plainTypeName(value.type);
  if (value.kind === undefined || value.kind === 'enum') return summaryOf(value);
  const items = value.kind === 'list' ? value.value : value.value.map((entry) => entry.value);
  const counted = partsShown || items.some(({ kind }) => kind === 'object');
  return counted ? t('desk-item-count', { count: items.length }) : summaryOf(value);
}
