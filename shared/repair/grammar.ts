/**
 * Notices that the words round a number need another form with its new value: "an" before it, an ordinal's ending, or a
 * plural after it. Where the new form is plain, it is offered too. A person still decides, since a verb further on may
 * have to agree as well.
 */
import { languageTag } from '../text-language.ts';
import { findNumbers, type TypedNumber } from '../typed-number.ts';
import type { Edit, NumberInText } from './repair.ts';

export interface GrammarChange {
  readonly reason: string;
  readonly edits: readonly Edit[];
}

type Form = Intl.LDMLPluralRule;

const ordinalEndings: Partial<Record<Form, string>> = { one: 'st', two: 'nd', few: 'rd' };
/** Abbreviations, uncountable nouns and linking words, which are the same after any number. */
const unchanging = new Set(
  `sec min mol percent thousand million damage health to and or per in on at for by with from if when
  сек мин тыс млн ед шт моль урона здоровья и или в на при за к до от с по для`.split(/\s+/),
);
/** After these Russian words a number is in the genitive, where 2 and 5 take the same form of a noun. */
const genitive = /(?<!\p{L})(?:до|от|из|около|более|менее|больше|меньше|свыше|после|для|без|течение|выше|ниже)\s+$/iu;

/** @param text The number's new spelling. */
export function grammarChange(place: NumberInText, text: string): GrammarChange | undefined {
  const [next] = findNumbers(text, place.number.language);
  if (!next) return undefined;
  const changes = [articleChange(place, next), endingChange(place, next), pluralChange(place, next)].filter(
    (change) => change !== undefined,
  );
  return changes[0] && { reason: changes[0].reason, edits: changes.flatMap(({ edits }) => edits) };
}

function articleChange({ number, before }: NumberInText, next: TypedNumber): GrammarChange | undefined {
  const [found, article] = /(?<![\p{L}\p{N}-])(an?)\s+$/iu.exec(before) ?? [];
  if (!found || !article || !isEnglish(number) || startsWithVowel(number) === startsWithVowel(next)) return undefined;
  const text = article.slice(0, 1) + (startsWithVowel(next) ? 'n' : '');
  if (text === article) return undefined;
  const start = number.start - found.length;
  return { reason: `"${article}" must become "${text}" too.`, edits: [{ start, end: start + article.length, text }] };
}

/** Eight, eighty, eleven and eighteen, and so many thousands or millions. */
function startsWithVowel({ text, value }: TypedNumber): boolean {
  return /^\d/.test(text) && /^(?:8\d*|1[18](?:\d{3})*)$/.test(String(Math.trunc(value)));
}

/** An ending that is joined to the digits, as in "1st" and "2-х". */
function endingChange({ number, after, unit }: NumberInText, next: TypedNumber): GrammarChange | undefined {
  const [ending] =
    /^(?:st|nd|rd|th|-\p{Script=Cyrillic}{1,3}|[йя]|го|ти|[ыои]й|[ºª]|er|ème)(?!\p{L})/u.exec(after) ?? [];
  if (!ending || unit.text !== '') return undefined;
  const reason = `The ending "${ending}" may not fit ${next.text}.`;
  if (!/^(?:st|nd|rd|th)$/.test(ending) || !Number.isInteger(next.value)) return { reason, edits: [] };
  const text = ordinalEndings[new Intl.PluralRules('en', { type: 'ordinal' }).select(next.value)] ?? 'th';
  return text === ending
    ? undefined
    : { reason, edits: [{ start: number.end, end: number.end + ending.length, text }] };
}

function pluralChange(place: NumberInText, next: TypedNumber): GrammarChange | undefined {
  const { number, before, after } = place;
  const [from, to] = [formOf(number), formOf(next)];
  if (from === to) return undefined;
  const reason = `With ${next.text}, the words beside it may need another form.`;
  // The verb of "There are 2." comes first.
  if (isEnglish(number) && /\bthere(?:'s| is| are| was| were)(?: \p{L}+)?\s+$/iu.test(before))
    return { reason, edits: [] };
  const [, space = '', word = ''] = /^([^\S\n]+)(\p{L}+)(?![\p{L}/])/u.exec(after) ?? [];
  const isSymbol = (word.length <= 2 && word !== 'of') || /.\p{Lu}/u.test(word);
  if (isSymbol || unchanging.has(word.toLowerCase())) return undefined;
  const wanted = isEnglish(number) ? englishForm(place, word, to) : russianForm(place, word, from, to);
  if (wanted === word) return undefined;
  const start = number.end + space.length;
  return { reason, edits: wanted ? [{ start, end: start + word.length, text: wanted }] : [] };
}

/** The word as it should be. Undefined if that can't be told. */
function englishForm({ before, after, unit }: NumberInText, word: string, to: Form): string | undefined {
  // The unit of "a 1 second wait" stays singular.
  if (to !== 'one') return unit.text !== word ? undefined : /\ban?\s+$/i.test(before) ? word : word.replace(/s?$/, 's');
  if (/(?:[^sie]|[^sxzhoi]e)s$/.test(word)) return word.slice(0, -1);
  // A capitalised name with no plural near it, as in "5 Blunt", is not counted.
  const phrase = /^(?:\s+\p{L}+){1,3}/u.exec(after)?.[0] ?? '';
  return /^\p{Lu}/u.test(word) && !/s\b|\b(?:are|were|have)\b/.test(phrase) ? word : undefined;
}

function russianForm({ number, before }: NumberInText, word: string, from: Form, to: Form): string | undefined {
  if (!number.language.startsWith('ru') || from === 'one' || to === 'one') return undefined;
  const isGenitiveSingular = /[аяыи]$/u.test(word);
  // "2 секунды" and "2,5 секунды" have the same form.
  if (isGenitiveSingular && from !== 'many' && to !== 'many') return word;
  if (!isGenitiveSingular && genitive.test(before) && from !== 'other' && to !== 'other') return word;
  const [, stem] = /^(секунд|минут|единиц)ы?$/u.exec(word) ?? [];
  return stem && (to === 'many' ? stem : `${stem}ы`);
}

function formOf({ value, decimals, language }: TypedNumber): Form {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return new Intl.PluralRules(languageTag(language), digits).select(value);
}

function isEnglish({ language }: TypedNumber): boolean {
  return languageTag(language).startsWith('en');
}
