/**
 * The evidence, one row for each feature. A row has no weight of its own: `npm run score -- --fit` finds the weights.
 * A row stays only while it helps on the checkout that is left out.
 */
import type { Candidate } from '../sources/candidates.ts';
import type { Context } from '../sources/context.ts';
import { logRatio, significantDigits } from '../sources/fit.ts';
import { entitiesByComponent } from '../sources/holders.ts';
import type { Link } from '../sources/subjects.ts';
import { asTyped } from '../text/units.ts';

export interface Feature<Of, Given> {
  readonly name: string;
  /** For the evidence line. Empty if it is no reason that a person would give. */
  readonly words: string;
  value(of: Of, given: Given): number | boolean;
}

export interface Pool extends Context {
  /** The logarithm of how many candidates the number equals, which says how common its value is here. */
  readonly equalCount: number;
  readonly digits: number;
  /** How many numbers come before it in its passage. */
  readonly place: number;
  /** Whether the text shows, names or describes anything that is a candidate. */
  readonly hasSubject: boolean;
}

type Row = Feature<Candidate, Pool>;

export function row<Of, Given>(name: string, words: string, value: Feature<Of, Given>['value']): Feature<Of, Given> {
  return { name, words, value };
}

const link = (name: Link, words: string): Row => row(name, words, ({ subject }) => subject.links.includes(name));
const form = (name: Candidate['field']['form'], words: string): Row =>
  row(name, words, ({ field }) => field.form === name);
const arithmetic = (name: Candidate['conversion']['kind'], words: string): Row =>
  row(name, words, ({ conversion }) => conversion.kind === name);
const isEqual = ({ fit }: Candidate): number => Number(fit !== 'differs');

const isUnworded = ({ words: { name, key, context, summary, holder } }: Candidate): boolean =>
  name.near + key.near + context.near + summary.near + holder.near === 0;
const listIndexOf = (path: string): number =>
  path.includes('].') ? Number.parseInt(path.slice(path.lastIndexOf('[') + 1), 10) : -1;
export const isNear = ({ subject: { links } }: Candidate): boolean => links[0] === 'about' || links[0] === 'block';
/** A damage type or a reagent is named as a key or an ingredient, so only an entity counts as a sentence's subject. */
export const isSpokenOf = ({ subject: { links, start } }: Candidate): boolean =>
  start?.kind === 'entity' && links.includes('properName');
/** Whether it is a field of the very thing that the text is about. */
const isOwn = (candidate: Candidate): boolean =>
  candidate.subject.hops === 0 && (isNear(candidate) || isSpokenOf(candidate));
const hasSameUnit = ({ field, conversion }: Candidate, { mention: { unit } }: Context): boolean =>
  !!unit.quantity && (conversion.kind === 'product' || unit.quantity === asTyped(field.quantity));

/** Which field the words mean. None of these looks at the number, so a source is not lost when its number is wrong. */
const meaning: readonly Row[] = [
  link('about', 'the text describes it'),
  link('label', 'the label names it'),
  link('block', 'it is embedded here'),
  link('named', 'the sentence names it'),
  link('titled', 'a title names it'),
  link('section', 'the section shows it'),
  link('page', 'the page shows it'),
  link('assumed', 'it is the default species'),
  link('described', ''),
  row('crowd', '', ({ subject }) => Math.log(subject.crowd)),
  row('farFromEmbed', '', ({ subject }, { mention }) =>
    subject.links[0] === 'block' ? Math.log1p(mention.passage.distance) : 0,
  ),
  row('hops', '', ({ subject }) => subject.hops),
  row('referrer', 'it makes or lists what is shown', ({ subject }) => subject.via === '<'),
  row('rivals', '', ({ rivals }) => Math.log1p(rivals)),
  row('noRival', '', ({ rivals }) => rivals === 0),
  row('shadowed', '', ({ isShadowed }) => isShadowed),
  row('startAround', 'the titles speak of it', ({ words }) => words.start.around),
  row('prototypeInSentence', 'the sentence speaks of it', ({ words, subject }) =>
    subject.hops > 0 ? words.prototype.sentence : 0,
  ),
  row('prototypeInPhrase', '', ({ words }) => words.prototype.phrase),
  row('prototypeAround', '', ({ words, subject }) => (subject.hops > 0 ? words.prototype.around : 0)),
  row('nameAmount', "the words fit the field's name", ({ words }) => words.name.amount),
  row('keyInPhrase', 'the text names its key', ({ words }) => words.key.phrase),
  row('keyAmount', 'the text names its key', ({ words }) => words.key.amount),
  row(
    'keyFollows',
    'the text names its key',
    ({ field: { key } }, { mention: { qualifier } }) => qualifier !== '' && !!key?.toLowerCase().includes(qualifier),
  ),
  row('keyUnnamed', '', ({ words, field }) => field.isOneOfMany === true && words.key.phrase === 0),
  row('contextNear', '', ({ words }) => words.context.amount),
  row('summaryNear', "the words fit the field's comment", ({ words }) => words.summary.amount),
  row('summaryShare', "the words fit the field's comment", ({ words }) => words.summary.sentence),
  row('holderAround', 'the titles fit its component', ({ words }) => words.holder.around),
  row('folderAround', 'the titles fit its folder', ({ words }) => words.folder.around),
  row('unwordedCount', '', (candidate) => candidate.field.form === 'count' && candidate.words.name.sentence === 0),
  row(
    'fullName',
    "the words fit the field's name",
    ({ words, field }) => field.name.length > 1 && words.name.sentence > 0.95,
  ),
  row('sameUnit', 'the unit fits', hasSameUnit),
  row('fieldLacksUnit', '', ({ field }, { mention }) => !!mention.unit.quantity && !field.quantity),
  row(
    'textLacksTime',
    '',
    ({ field }, { mention }) => !mention.unit.quantity && (field.quantity === 'time' || field.quantity === 'angle'),
  ),
  row('stated', '', ({ conversion }) => conversion.isStated),
  arithmetic('percent', 'in percent'),
  arithmetic('less', 'as percent less'),
  arithmetic('more', 'as percent more'),
  arithmetic('inverse', 'as percent faster'),
  arithmetic('negated', 'without its sign'),
  arithmetic('relative', 'compared with the usual value'),
  arithmetic('product', 'the product of two fields'),
  form('total', 'a total'),
  form('count', 'a count'),
  row('absentDamage', 'the entry is absent', ({ field }) => field.form === 'absent' && field.value === 0),
  row('absentModifier', 'the entry is absent', ({ field }) => field.form === 'absent' && field.value === 1),
  form('literal', 'a number in a method'),
  row('constant', 'a constant', ({ subject, field }) => subject.holder.file !== undefined && field.form !== 'literal'),
  row('set', 'its YAML sets it', ({ field }) => field.node !== undefined && field.isSet),
  row('ownAndSet', 'its YAML sets it', (candidate) => isOwn(candidate) && candidate.field.node !== undefined),
  row('ownAndWorded', "the words fit the field's name", (candidate) =>
    isOwn(candidate) ? candidate.words.name.near : 0,
  ),
  row('nestedDefault', '', ({ field }) => !field.isSet && field.form !== 'absent' && field.keys.length > 1),
  row('nameLength', '', ({ field }) => Math.log1p(field.name.length)),
  row('wholeCount', '', ({ field }, { mention }) => !mention.unit.quantity && field.type === 'integer'),
  row('sameOrder', 'it has the same place in its list', ({ field }, { place }) => listIndexOf(field.path) === place),
  row(
    'sameKeyOrder',
    'it has the same place in its list',
    ({ field: { table, key = '' } }, { place }) => table?.keys.indexOf(key) === place,
  ),
  row('depth', '', ({ field }) => Math.log(field.keys.length)),
  row(
    'commonComponent',
    '',
    ({ subject: { holder } }, { snapshot }) =>
      Math.log(entitiesByComponent(snapshot).get(holder.component ?? '')?.length ?? 1) / 4,
  ),
  row('zeroOrOne', '', ({ field }) => field.form !== 'absent' && (field.value === 0 || field.value === 1)),
];

/** How likely this number is to be typed for the field, whether rightly or wrongly. */
const agreement: readonly Row[] = [
  row('equal', 'the value is equal', isEqual),
  row('rounded', 'rounded', ({ fit }) => fit === 'rounded' || fit === 'loose'),
  row(
    'equalDigits',
    'the value is unusual',
    (candidate, { digits }) => isEqual(candidate) * Math.log(Math.max(1, digits)),
  ),
  row('equalHeldDigits', 'the value is unusual', ({ fit, field }) =>
    fit === 'exact' ? Math.log(Math.max(1, significantDigits(field.value))) : 0,
  ),
  row('equalAndCommon', '', (candidate, { equalCount }) => isEqual(candidate) * equalCount),
  row(
    'equalInId',
    'its id has the number',
    (candidate, { mention }) =>
      isEqual(candidate) * Number(!!candidate.subject.holder.prototype?.id.endsWith(mention.number.text)),
  ),
  row('equalAndNear', '', (candidate) => isEqual(candidate) * Number(isNear(candidate))),
  row('equalAndUnworded', '', (candidate) => isEqual(candidate) * Number(isUnworded(candidate))),
  row('equalAndDescribed', '', (candidate) => isEqual(candidate) * Number(candidate.subject.links[0] === 'described')),
  row('equalAndUnit', '', (candidate, pool) => isEqual(candidate) * Number(hasSameUnit(candidate, pool))),
  row('equalAndKey', '', (candidate) => isEqual(candidate) * candidate.words.key.phrase),
  row('gap', '', ({ value, field }, { mention }) =>
    field.form === 'absent' ? 0 : logRatio(mention.number.value, value, 2.5),
  ),
  row(
    'fractionForWhole',
    '',
    ({ value, fit }, { mention }) =>
      fit === 'differs' && Number.isInteger(mention.number.value) && Math.abs(value - Math.round(value)) > 1e-3,
  ),
];

export const candidateFeatures: readonly Row[] = [...meaning, ...agreement];

/** "No source" is a candidate too: advice, an example, flavour, or a fact whose source was not found. */
export const noSourceFeatures: readonly Feature<Pool, undefined>[] = [
  row('noSource', '', () => 1),
  row('noSourceHypothetical', '', ({ mention }) => mention.isHypothetical),
  row('noSourceNoUnit', '', ({ mention }) => mention.unit.quantity === undefined),
  row('noSourceGlued', '', ({ mention: { sentence, unitEnd } }) => /^[\p{L}/]/u.test(sentence.slice(unitEnd))),
  row('noSourceApproximate', '', ({ mention: { sentence, number } }) =>
    /(?:~|about |around |roughly |около |примерно )$/iu.test(sentence.slice(0, number.start)),
  ),
  row('noSourceOrder', '', ({ mention: { sentence } }) =>
    /^\W*(?:\d+\W+)?(?:set|check|add|make|put|use|keep|try|установите|выставьте|проверьте|убедитесь)(?!\p{L})/iu.test(
      sentence,
    ),
  ),
  row('noSourceLongSentence', '', ({ mention }) => Math.log1p(mention.closeness.size) / 2),
  row('noSourceNothingShown', '', ({ page, hasSubject }) => page.shown.size === 0 && !hasSubject),
  row('noSourceSmall', '', ({ mention }) => 1 / Math.max(1, Math.abs(mention.number.value))),
  row('noSourceDigits', '', ({ digits }) => Math.log(Math.max(1, digits))),
  row('noSourceInTitle', '', ({ mention, page }) =>
    page.titles.some((title) => title.match(/\d+(?:[.,]\d+)?/g)?.includes(mention.number.text.replace(/^\./, ''))),
  ),
];

/**
 * Features with a weight for each word: which fields texts quote at all, which words of prose go with which field,
 * and which words go with no source. The words are roots, and those of other languages are translated first.
 */
export function termsFor({ near, mention }: Context): (candidate: Candidate | undefined) => string[] {
  const close = [...near].flatMap(([root, nearness]) => (nearness >= 0.7 && /^[a-z]+$/.test(root) ? root : []));
  const said = mention.unit.quantity ? [...close, `(${mention.unit.quantity})`] : close;
  return (candidate) => {
    if (!candidate) return said.map((root) => `${root}>`);
    const { subject, field, conversion } = candidate;
    if (field.form === 'literal') return [];
    const words = [...field.name, `${subject.holder.name}.${field.name.join('-')}`];
    return [
      ...words,
      `@${subject.holder.name}`,
      `(${mention.unit.quantity ?? ''})@${subject.holder.name}`,
      ...(subject.via ? [`${subject.via}/`] : []),
      ...said.flatMap((root) => words.map((word) => `${root}>${word}`)),
      ...(conversion.isStated ? [] : close.map((root) => `${root}>(${conversion.kind})`)),
    ];
  };
}
