/** The app's own words, as opposed to a project's. A language that lacks a message has the English one. */
import { FluentBundle, FluentResource } from '@fluent/bundle';

export type Translate = (id: string, args?: Readonly<Record<string, string | number>>) => string;

const appLocales = ['en-US', 'ru-RU'] as const;

export type AppLocale = (typeof appLocales)[number];

export class Strings {
  private readonly bundles = appLocales.map((locale) => new FluentBundle(locale, { useIsolating: false }));

  add(sourceFor: (locale: AppLocale) => string): this {
    for (const [index, locale] of appLocales.entries()) {
      this.bundles[index]?.addResource(new FluentResource(sourceFor(locale)));
    }
    return this;
  }

  /** A missing message shows its id. */
  translator(locale: string): Translate {
    const own = this.bundles.find(({ locales }) => languageOf(locales[0] ?? '') === languageOf(locale));
    return (id, args) => {
      const bundle = own?.hasMessage(id) ? own : this.bundles[0];
      const pattern = bundle?.getMessage(id)?.value;
      return bundle && pattern ? bundle.formatPattern(pattern, args, []) : id;
    };
  }
}

/** A locale's name for itself, with its region only where that tells it from another of `all`. */
export function localeName(locale: string, all: readonly string[]): string {
  const language = languageOf(locale);
  const ambiguous = all.some((other) => other !== locale && languageOf(other) === language);
  try {
    const name = new Intl.DisplayNames(locale, { type: 'language' }).of(ambiguous ? locale : language) ?? locale;
    return name.charAt(0).toLocaleUpperCase(locale) + name.slice(1);
  } catch {
    return locale || 'Invariant';
  }
}

function languageOf(locale: string): string {
  return locale.split('-')[0] ?? '';
}
