/** The app's own words, in the reader's language. */
import { computed } from '@preact/signals';
import pageEnglish from '../../shared/render/strings/en-US.ftl?raw';
import pageRussian from '../../shared/render/strings/ru-RU.ftl?raw';
import type { AppLocale, Translate } from '../../shared/site/translate.ts';
import { siteStrings } from './site-strings.ts';
import { locale } from './store.ts';

const translator = computed(() => siteStrings.translator(locale.value));

/** A component that calls this is drawn again when the language changes. */
export const t: Translate = (id, args) => translator.value(id, args);

export function addStrings(sources: Readonly<Record<AppLocale, string>>): void {
  siteStrings.add((name) => sources[name]);
}

addStrings({ 'en-US': pageEnglish, 'ru-RU': pageRussian });
