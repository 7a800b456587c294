/** `diff` compares text in one language. These notes name the edits that readers may notice in some other way. */

import { someOf } from '../checks/missing-content/some-of.ts';
import type { Comparison } from '../compare/comparison.ts';
import { type ComparedPage, sentenceChanges } from './page-changes.ts';

export function unseenChanges(comparison: Comparison, pages: readonly ComparedPage[]): string[] {
  const { after, changedFiles } = comparison;
  const { textures, locales } = after.project.folders;
  const { locale, fallbackLocale } = after.cultures;
  const changedIn = (folder: string): string[] => [...changedFiles].filter((path) => path.startsWith(`${folder}/`));
  const languages = new Set(changedIn(locales).map((path) => path.slice(locales.length + 1).split('/')[0] ?? ''));
  const otherLanguages = [...languages].filter((name) => name !== locale && name !== fallbackLocale);
  const restyled = pages.flatMap((page) => {
    const isEdited = page.before && page.after && page.before.file.text !== page.after.file.text;
    return isEdited && sentenceChanges(comparison, page).length === 0 ? page.after.file.path : [];
  });
  const note = (lead: string, items: readonly string[]): string[] =>
    items.length > 0 ? [`${lead}: ${someOf(items)}.`] : [];
  return [
    ...note('Pictures were not compared, and these changed', changedIn(textures)),
    ...note(`Only ${locale} was compared. Pass --locale for the other languages that changed`, otherLanguages),
    ...note('Styles, layout and link targets were not compared, and these pages changed in no sentence', restyled),
  ];
}
