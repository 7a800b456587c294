/** Holds what cards need for one locale of one snapshot, and owns the caches of text written in that locale. */

import { Cache, type CacheOwner, cached } from '../../../../shared/cache.ts';
import { memoize, memoizeText } from '../../../../shared/memoize.ts';
import { packageFile } from '../../../base/package-file.ts';
import { SourceFile } from '../../../game/files/source-file.ts';
import { Catalogue } from '../../../game/locale/catalogue.ts';
import { isLanguageTag, Localiser } from '../../../game/locale/localiser.ts';
import { shared } from '../../../game/reads/shared.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { type ParsedMarkup, parseRichText } from './rich-text.ts';

export const english = ownCatalogue('en-US');
const translations = [ownCatalogue('ru-RU')];

function ownCatalogue(locale: string): Catalogue {
  const path = `shared/render/embeds/strings/${locale}.ftl`;
  return new Catalogue(locale, [new SourceFile(path, packageFile(path))]);
}

const languages = cached((snapshot: Snapshot) => memoize((localiser: Localiser) => new Language(snapshot, localiser)));

const collators = shared(() => memoizeText((locale) => new Intl.Collator(isLanguageTag(locale) ? locale : 'en-US')));

export function languageOf(snapshot: Snapshot, locale: string): Language {
  return languages(snapshot)(snapshot.locales.localiser(locale));
}

export class Language implements CacheOwner {
  readonly cache = new Cache();
  /** Protodata's own messages, without the project's. */
  readonly own: Localiser;
  readonly collator: () => Intl.Collator;
  /** Parses markup. The result is cached, since most lines appear on several cards. */
  readonly markup: (markup: string) => ParsedMarkup = memoizeText(parseRichText);

  constructor(
    readonly snapshot: Snapshot,
    /** The project's messages, without ours. */
    readonly project: Localiser,
  ) {
    const { locale } = project;
    // A game without this locale falls back on another language, and our messages must be in that same language.
    const translated = snapshot.project.kind === 'plain' || snapshot.locales.catalogues.has(locale);
    const language = translated ? locale : snapshot.cultures.fallbackLocale;
    this.own = new Localiser(locale, [...translations.filter((other) => other.locale === language), english]);
    this.collator = () => collators(snapshot)(locale);
  }
}
