/** The project's Fluent messages in every locale. Loading reads nothing; a locale's files are scanned on first use. */

import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { findCulture } from '../../../shared/format/index.ts';
import { lazy } from '../../../shared/memoize.ts';
import type { Steps } from '../../base/resumable.ts';
import type { ComponentModel } from '../components/component-model.ts';
import type { FileSet } from '../files/file-set.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Project } from '../project/project.ts';
import type { PrototypeLookup } from '../prototypes/prototype.ts';
import { Catalogue } from './catalogue.ts';
import { EntityCategories } from './entity-categories.ts';
import { catalogueDiagnostics } from './fluent-diagnostics.ts';
import { entriesOf } from './fluent-file.ts';
import { isLanguageTag, Localiser } from './localiser.ts';

interface LocaleChoice {
  readonly locale: string;
  readonly fallbackLocale?: string | undefined;
}

const engineLocales = 'RobustToolbox/Resources/Locale';
const english = 'en-US';
/** Requests may name any locale, so the localisers that are kept must be bounded. */
const mostLocalisers = 64;

/** What an entity's suffix may depend on. */
interface Content {
  readonly prototypes: PrototypeLookup;
  readonly components: ComponentModel;
}

export function loadLocales(
  project: Project,
  files: FileSet,
  choice: LocaleChoice,
  previous?: Locales,
  content?: Content,
): Locales {
  const catalogues = new Map<string, Catalogue>();
  for (const folder of files.folderNames(project.folders.locales).filter(isLanguageTag)) {
    const locale = findCulture(folder)?.name ?? folder;
    const own = files.list(`${project.folders.locales}/${folder}`, '');
    const listings = project.kind === 'game' ? [own, files.list(`${engineLocales}/${locale}`, '')] : [own];
    if (!own.some(isFluent) || (folder !== locale && catalogues.has(locale))) continue;
    catalogues.set(locale, catalogueOf(locale, listings, previous?.catalogues.get(locale)));
  }
  const categories = project.kind === 'game' && content ? categoriesOf(content, previous?.categories) : undefined;
  const unchanged =
    previous?.choice.locale === choice.locale &&
    previous.categories === categories &&
    previous.choice.fallbackLocale === choice.fallbackLocale &&
    sameItems([...previous.catalogues.values()], [...catalogues.values()]);
  return unchanged
    ? previous
    : new Locales(catalogues, { locale: choice.locale, fallbackLocale: choice.fallbackLocale }, categories);
}

/** The game takes this ending in any letter case. */
function isFluent({ path }: SourceFile): boolean {
  return /\.ftl$/i.test(path);
}

function catalogueOf(
  locale: string,
  listings: readonly (readonly SourceFile[])[],
  known: Catalogue | undefined,
): Catalogue {
  const isSame = (listing: readonly SourceFile[], index: number): boolean =>
    listing === known?.listings[index] || (listing.length === 0 && known?.listings[index]?.length === 0);
  if (known && listings.every(isSame)) return known;
  const files = listings.flat().filter(isFluent);
  return known && sameItems(known.files, files) ? known : new Catalogue(locale, files, listings);
}

function categoriesOf({ prototypes, components }: Content, known: EntityCategories | undefined): EntityCategories {
  const written = prototypes.ofKind('entityCategory');
  return known?.prototypes === written && known.components === components
    ? known
    : new EntityCategories(written, components);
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
    readonly categories?: EntityCategories,
  ) {
    this.available = [...new Set([choice.locale, ...catalogues.keys()])];
  }

  /** Any locale works: one with no translation has the fallback's words and its own numbers. */
  localiser(locale = this.choice.locale): Localiser {
    let localiser = this.localisers.get(locale);
    if (!localiser) {
      const chain = this.cataloguesOf([locale, this.choice.fallbackLocale ?? english]);
      const lastResorts = this.cataloguesOf([this.choice.locale, english]).filter((other) => !chain.includes(other));
      localiser = new Localiser(locale, chain, lastResorts, this.categories);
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

/** Scans the files of these locales a step at a time, which their first message would otherwise do all at once. */
export function* scanLocales({ catalogues }: Locales, locales: readonly string[]): Steps {
  for (const locale of new Set(locales)) {
    for (const file of catalogues.get(locale)?.files ?? []) {
      entriesOf(file);
      yield;
    }
  }
}
