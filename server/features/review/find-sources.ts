/** Finds a number's source from what a writer types: an expression, or words of a prototype's and a field's names. */
import type { NumberSource } from '../../../shared/audit.ts';
import { cached } from '../../../shared/cache.ts';
import { asOperand } from '../../../shared/expressions/as-operand.ts';
import type { FoundSources } from '../../../shared/protocol/desk-review.ts';
import { fold } from '../../../shared/search/entity-search.ts';
import { numberHolds } from '../../../shared/typed-number.ts';
import type { Pacer } from '../../base/pacer.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { searchByValue } from '../audit/search-by-value.ts';
import { conversionsFor } from '../audit/sources/conversions.ts';
import { type Field, numberExpression } from '../audit/sources/fields.ts';
import { holdersOf } from '../audit/sources/holders.ts';
import { allPrototypes, displayName } from '../audit/sources/names.ts';
import type { Mention } from '../audit/text/mentions.ts';
import { comparedSource } from '../settle/carry-verdicts.ts';
import { subjectsOf } from './shown-file.ts';

const maxFound = 50;
/** Reading all of a prototype's fields is slow, so only those whose names fit best are read. */
const maxPrototypes = 12;

/** With no query, it finds the values that equal the number. */
export async function findSources(
  snapshot: Snapshot,
  mention: Mention,
  query: string,
  pacer: Pacer,
): Promise<FoundSources> {
  const words: string[] = fold(query).match(/[\p{L}\p{N}]+/gu) ?? [];
  const typed = asExpression(snapshot, mention, query.trim());
  const named = words.length > 0 ? await pacer.run(byName(snapshot, mention, words)) : [];
  const { number, sentence, unitEnd } = mention;
  const equal = typed ? [] : await searchByValue(snapshot, `${sentence.slice(number.start, unitEnd)} ${query}`, pacer);
  const fitting = equal.filter(({ expression }) => words.every((word) => fold(expression).includes(word)));
  const all = [...(typed ? [typed] : []), ...named, ...fitting];
  const sources = all.filter(
    (source, index) => all.findIndex((each) => each.expression === source.expression) === index,
  );
  const looksLikeCode = sources.length === 0 && /\w[.[(]/.test(query);
  return {
    sources: sources.slice(0, maxFound),
    problem: looksLikeCode ? evaluate(snapshot, query).problem?.message : undefined,
  };
}

/** A bare number is no source, since nothing in the game would ever change it. */
function asExpression(snapshot: Snapshot, mention: Mention, query: string): NumberSource | undefined {
  if (!/\p{L}[\p{L}\p{N}_]*[.[(]/u.test(query)) return undefined;
  const isTime = evaluate(snapshot, query).value.type.startsWith('TimeSpan');
  const expression = isTime ? `${asOperand(query)}.TotalSeconds` : query;
  return comparedSource(snapshot, mention, { expression, evidence: '' });
}

/** Each word must be in the prototype's names or in the field's path. The number's own subjects need not be named. */
function* byName(snapshot: Snapshot, mention: Mention, words: readonly string[]): Steps<NumberSource[]> {
  const names = yield* foldedNames(snapshot).steps();
  const lettersIn = (name: string): number => words.filter((word) => name.includes(word)).join('').length;
  const likeliest = [...names]
    .map(([prototype, name]) => ({ prototype, name, letters: lettersIn(name) }))
    .filter(({ letters }) => letters > 0)
    .sort((a, b) => b.letters - a.letters || a.name.length - b.name.length)
    .slice(0, maxPrototypes)
    .map(({ prototype }) => prototype);
  const conversions = conversionsFor(mention);
  const sources: NumberSource[] = [];
  for (const prototype of new Set([...subjectsOf(snapshot, mention).slice(0, maxPrototypes), ...likeliest])) {
    const left = words.filter((word) => !names.get(prototype)?.includes(word));
    const fields = holdersOf(snapshot, prototype)
      .flatMap((holder) =>
        holder.contents.fields.map((field) => ({ field, path: numberExpression(holder.expression, field) })),
      )
      .filter(({ path }) => left.every((word) => fold(path).includes(word)))
      .sort((a, b) => rankOf(b.field) - rankOf(a.field));
    for (const { field, path } of fields.slice(0, maxFound - sources.length)) {
      // Some arithmetic turns any 0 or 1 into 100, so those are converted only if the text asks for it.
      const isTelling = field.value !== 0 && field.value !== 1;
      const fitting = conversions(field).filter(({ isStated }, index) => isStated || isTelling || index === 0);
      const conversion = fitting.find(({ apply }) => numberHolds(mention.number, apply(field.value))) ?? fitting[0];
      const expression = conversion?.write(path) ?? path;
      const source = comparedSource(snapshot, mention, { expression, evidence: displayName(snapshot, prototype) });
      if (source) sources.push(source);
      yield;
    }
    if (sources.length >= maxFound) break;
    yield;
  }
  return sources.sort((a, b) => Number(b.agrees) - Number(a.agrees));
}

/** A value that YAML sets is likelier to be wanted than a default, and either more than the length of a list. */
function rankOf({ form, isSet }: Field): number {
  return form === 'count' ? 0 : isSet ? 2 : 1;
}

const foldedNames = cached((snapshot: Snapshot) => new Resumable(foldNames(snapshot)));

function* foldNames(snapshot: Snapshot): Steps<ReadonlyMap<Prototype, string>> {
  const names = new Map<Prototype, string>();
  for (const prototype of allPrototypes(snapshot)) {
    if (!prototype.abstract) names.set(prototype, fold(`${prototype.id} ${displayName(snapshot, prototype)}`));
    yield;
  }
  return names;
}
