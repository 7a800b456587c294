/** Makes true numbers stale from the other side: their YAML is changed, in memory, and the text stays as it is. */

import { finish } from '../../server/base/resumable.ts';
import { Matcher } from '../../server/features/audit/match/matcher.ts';
import type { Weights } from '../../server/features/audit/match/model.ts';
import { decide } from '../../server/features/audit/match/verdict.ts';
import { evaluatedNumber } from '../../server/features/audit/number-source.ts';
import { fitOf } from '../../server/features/audit/sources/fit.ts';
import { mentionAt } from '../../server/features/audit/text/mentions.ts';
import { evaluate } from '../../server/game/expressions/evaluate.ts';
import { nextSnapshot } from '../../server/game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../server/game/snapshot/snapshot.ts';
import { groupBy } from '../../shared/group-by.ts';
import { formatLocation, type SourceLocation } from '../../shared/source-location.ts';
import type { Checkout } from './checkout.ts';
import { hashOf } from './labels.ts';
import type { Share } from './measures.ts';
import { otherValue } from './retype.ts';
import { Truth } from './truth.ts';

/** One source in so many is changed, since a page on which everything changed at once would be unlike any real one. */
const spacing = 4;

/** Of the true numbers that the change made stale, those that are called stale with the right source. */
export async function foundAfterRebalance({ snapshot, trials }: Checkout, weights?: Weights): Promise<Share> {
  const labels = trials.flatMap(({ label, isRetyped }) => (label.verdict === 'agrees' && !isRetyped ? label : []));
  const places = labels.flatMap(({ expressions }) =>
    evaluate(snapshot, expressions[0] ?? '')
      .origins()
      .slice(0, 1),
  );
  const chosen = new Map(places.map(({ at }) => [formatLocation(at), at]));
  const changed = [...chosen].flatMap(([key, at]) =>
    at.file.endsWith('.yml') && hashOf(key) % spacing === 0 ? at : [],
  );
  const after = await nextSnapshot(snapshot, snapshot.files.withContents(rewritten(snapshot, changed)));
  const [matcher, truth] = [new Matcher(after, weights), new Truth(after)];

  const results = labels.flatMap((label) => {
    const mention =
      label.mention && mentionAt(after, after.files.get(label.file) ?? label.mention.page.file, label.mention.start);
    const values = label.expressions.map((expression) => evaluatedNumber(after, expression));
    if (!mention || values.some((value) => value === undefined || fitOf(mention.number, value) !== 'differs'))
      return [];
    const decision = decide(finish(matcher.rank(mention)), mention);
    return decision?.verdict === 'stale' && truth.among(label, [decision.best.candidate]).includes(true);
  });
  return { hits: results.filter(Boolean).length, of: results.length };
}

function rewritten({ files }: Snapshot, places: readonly SourceLocation[]): Map<string, Buffer> {
  const contents = new Map<string, Buffer>();
  for (const [path, own] of groupBy(places, ({ file }) => file)) {
    const lines = files.get(path)?.text.split('\n') ?? [];
    for (const at of own.toSorted((a, b) => b.column - a.column)) {
      const line = lines[at.line - 1] ?? '';
      const rest = line
        .slice(at.column - 1)
        .replace(/^-?\d*\.?\d+/, (digits) => String(otherValue(Number(digits), formatLocation(at))));
      lines[at.line - 1] = line.slice(0, at.column - 1) + rest;
    }
    contents.set(path, Buffer.from(lines.join('\n')));
  }
  return contents;
}
