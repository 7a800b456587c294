/** In a project that is not in English, finds the pages and titles that still are. */
import { contentDiagnostic } from '../../../../shared/codes/content.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { allBlocks, excerpt } from '../../../../shared/page/page.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import { isLanguageTag } from '../../../game/locale/localiser.ts';
import { chooseCultures } from '../../../game/snapshot/cultures.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { type GuideEntry, guideOf } from '../../../guide/pages/guide.ts';
import { pageOf } from '../../../guide/pages/parsed-page.ts';
import type { Check } from '../check.ts';

/** Frequent in any English prose, and no words of the other languages that are written in Latin letters. */
const englishWords = new Set('the and you your with that this are from which have when they their'.split(' '));
const leastEnglishWords = 3;
const leastEnglishShare = 0.05;
/** A translated page keeps some names and commands in Latin letters. */
const leastLatinShare = 0.8;

export const untranslated: Check = {
  *project(snapshot) {
    const { locale } = snapshot.cultures;
    if (!isLanguageTag(locale)) return;
    const { language, script } = new Intl.Locale(locale).maximize();
    // A page has one language, so only the project's own says what that should be.
    const isOwn = chooseCultures(snapshot.project, snapshot.csharp, undefined).locale === locale;
    if (language === 'en' || !(isOwn || snapshot.locales.catalogues.has(locale))) return;
    const entries = [...guideOf(snapshot).entries.values()];
    for (const entry of entries) yield titleNote(snapshot, entry, script === 'Latn');
    if (!isOwn) return;
    for (const file of new Set(entries.flatMap((entry) => entry.file ?? [])))
      yield pageNote(snapshot, file, script === 'Latn');
  },
};

function titleNote(snapshot: Snapshot, { id, name, prototype }: GuideEntry, isLatin: boolean): Diagnostic | undefined {
  const { locales, cultures } = snapshot;
  const localiser = locales.localiser();
  const title = localiser.tryMessage(name);
  // An abbreviation, such as TEG, is often left as it is.
  if (!prototype || title === undefined || !/\p{Ll}/u.test(title)) return undefined;
  const own = localiser.ownMessage(name) === undefined ? undefined : locales.catalogues.get(cultures.locale)?.get(name);
  if (own && (isLatin || latinShare(title) < 1)) return undefined;
  const at = own ? own.file.locate(own.start) : (snapshot.fields(prototype).get('name') ?? prototype.own).location;
  const message = `The title of ${id}, "${excerpt(title)}", is not translated into ${cultures.locale}.`;
  const hint = own ? `Translate ${name}.` : `Add the message ${name} to ${cultures.locale}.`;
  return contentDiagnostic('title-untranslated', at, message, { hint });
}

function pageNote(snapshot: Snapshot, file: SourceFile, isLatin: boolean): Diagnostic | undefined {
  const prose = allBlocks(pageOf(snapshot, file).blocks)
    .flatMap((block) => ('inlines' in block ? block.inlines : []))
    .map((inline) => (inline.kind === 'text' ? inline.text : ''))
    .join(' ');
  const words = prose.toLowerCase().match(/\p{L}+/gu) ?? [];
  const common = words.filter((word) => englishWords.has(word)).length;
  const isEnglish = isLatin
    ? common >= leastEnglishWords && common >= words.length * leastEnglishShare
    : words.length >= leastEnglishWords && latinShare(prose) >= leastLatinShare;
  if (!isEnglish) return undefined;
  const message = `This page is not translated into ${snapshot.cultures.locale}.`;
  return contentDiagnostic('page-untranslated', file.locate(0), message);
}

function latinShare(text: string): number {
  return (text.match(/\p{Script=Latin}/gu)?.length ?? 0) / (text.match(/\p{L}/gu)?.length ?? 1);
}
