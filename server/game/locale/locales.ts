/** The project's Fluent messages in every locale. Loading reads nothing; a locale's files are scanned on first use. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { findCulture } from '../../../shared/format/index.ts';
import { lazy, memoize } from '../../../shared/memoize.ts';
import type { FileSet } from '../files/file-set.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Project } from '../project/project.ts';
import { Catalogue } from './catalogue.ts';
import { catalogueDiagnostics } from './fluent-diagnostics.ts';
import { isLanguageTag, Localiser } from './localiser.ts';

interface LocaleChoice {
  readonly locale: string;
  readonly fallbackLocale?: string | undefined;
}

const engineLocales = 'RobustToolbox/Resources/Locale';
const english = 'en-US';
/** Requests may name any locale, so the localisers that are kept must be bounded. */
const mostLocalisers = 64;

/** The game takes this ending in any letter case. */
const fluentFiles = memoize((all: readonly SourceFile[]) => all.filter(({ path }) => /\.ftl$/i.test(path)));

export function loadLocales(project: Project, files: FileSet, choice: LocaleChoice, previous?: Locales): Locales {
  const catalogues = new Map<string, Catalogue>();
  for (const folder of files.folderNames(project.folders.locales).filter(isLanguageTag)) {
    const locale = findCulture(folder)?.name ?? folder;
    const own = fluentFiles(files.list(`${project.folders.locales}/${folder}`, ''));
    if (own.length === 0 || (folder !== locale && catalogues.has(locale))) continue;
    const engine = project.kind === 'game' ? fluentFiles(files.list(`${engineLocales}/${locale}`, '')) : [];
    const known = previous?.catalogues.get(locale);
    const sources = [...own, ...engine];
    catalogues.set(locale, known && sameItems(known.files, sources) ? known : new Catalogue(locale, sources));
  }
  const unchanged =
    previous?.choice.locale === choice.locale &&
    previous.choice.fallbackLocale === choice.fallbackLocale &&
    sameItems([...previous.catalogues.values()], [...catalogues.values()]);
  return unchanged
    ? previous
    : new Locales(catalogues, { locale: choice.locale, fallbackLocale: choice.fallbackLocale });
}

export class Locales {
  /** The default locale, then each other that has messages. */
  readonly available: readonly string[];
  /** Reads every file, so it is for checks and not for a reload. */
  readonly diagnostics = lazy((): readonly Diagnostic[] => [...this.catalogues.values()].flatMap(catalogueDiagnostics));
  private readonly localisers = new Map<string, Localiser>();

  constructor(
    readonly catalogues: ReadonlyMap<string, Catalogue>,
    readonly choice: LocaleChoice,
  ) {
    this.available = [...new Set([choice.locale, ...catalogues.keys()])];
  }

  /** Any locale works: one with no translation has the fallback's words and its own numbers. */
  localiser(locale = this.choice.locale): Localiser {
    let localiser = this.localisers.get(locale);
    if (!localiser) {
      const chain = this.cataloguesOf([locale, this.choice.fallbackLocale ?? english]);
      const lastResorts = this.cataloguesOf([this.choice.locale, english]).filter((other) => !chain.includes(other));
      localiser = new Localiser(locale, chain, lastResorts);
      if (this.localisers.size >= mostLocalisers) this.localisers.clear();
      this.localisers.set(locale, localiser);
    }
    return localiser;
  }

  /** A message's text in each locale that has it. */
  translations(messageId: string): Record<string, string> {
    const texts = [...this.catalogues.keys()].map((locale) => [locale, this.localiser(locale).ownMessage(messageId)]);
    return Object.fromEntries(texts.filter(([, text]) => text !== undefined));
  }

  private cataloguesOf(locales: readonly string[]): Catalogue[] {
    return [...new Set(locales)].flatMap((locale) => this.catalogues.get(locale) ?? []);
  }
}

function sameItems<Item extends SourceFile | Catalogue>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
