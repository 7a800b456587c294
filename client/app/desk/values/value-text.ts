/** A value's texts in the writer's language and for this project. */
import { plainTypeName } from '../../../../shared/format/type-names.ts';
import * as choices from '../../../../shared/format/value-choices.ts';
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

/** For a row of a tree, where an object's members are one click away and would only crowd it. */
export function briefText(value: Value): string {
  if (value.kind === 'object') return plainTypeName(value.type);
  const hasObjects =
    (value.kind === 'list' && value.value.some(({ kind }) => kind === 'object')) ||
    (value.kind === 'dictionary' && value.value.some((entry) => entry.value.kind === 'object'));
  return hasObjects ? t('desk-item-count', { count: value.value.length }) : summaryOf(value);
}
