/** Writes the parts of a reagent's card that say what it does to bodies and to plants. */
import { contentDiagnostic } from '../../../../shared/codes/content.ts';
import type { Part } from '../../../../shared/render/embeds/card.ts';
import { isUnknown } from '../../../../shared/value.ts';
import type { Steps } from '../../../base/resumable.ts';
import type { View } from '../../../game/components/view.ts';
import { amountsAt, entriesOf, numberAt } from '../../fields.ts';
import { kinds, types } from '../../game-names.ts';
import { describeEffects } from '../effects/describe-effects.ts';
import { gameClass } from '../effects/game-class.ts';
import { amountText, orUnknown, unknownMark } from '../words/number-text.ts';
import type { Words } from '../words/words.ts';
import type { CardWriter } from './card-writer.ts';

export function* metabolisms(reagent: View, writer: CardWriter): Steps<Part[]> {
  const { words, subject } = writer;
  const all = reagent.get('metabolisms');
  const whole = all.node && all.shape === 'none' ? all.value() : undefined;
  if (all.node && whole && isUnknown(whole)) {
    const message = `The effects of ${subject.id} are unknown: ${whole.reason}.`;
    words.report([contentDiagnostic('embed-part-unknown', all.node.location, message)]);
    return [writer.textPart(unknownMark)];
  }
  const parts: Part[] = [];
  for (const [id, entry] of entriesOf(all)) {
    const rate = numberAt(entry, 'metabolismRate', 'FixedPoint2', 0.5);
    const effects = yield* describeEffects(entry.get('effects'), { reagent: subject, rate, words });
    const lines = [...effects, ...metabolites(entry, words)];
    if (lines.length === 0) continue;
    // Newer games sort effects into stages, older ones into groups.
    const [term, kind] = words.snapshot.prototypes.get(kinds.metabolismStage, id)
      ? ['stage', kinds.metabolismStage]
      : ['group', kinds.metabolismGroup];
    const args = { [term]: words.nameMarkup(kind, id), rate: amountText(rate) };
    parts.push(
      writer.textPart(words.message(`guidebook-reagent-effects-metabolism-${term}-rate`, args)),
      bullets(lines, writer),
    );
  }
  return parts;
}

export function* plantMetabolism(reagent: View, writer: CardWriter): Steps<Part[]> {
  const { words, subject } = writer;
  // Older versions of the game have plant effects too, but do not show them on cards.
  const entry = gameClass(words.snapshot, types.reagentGuideEntry);
  if (entry && !entry.dataMember('PlantMetabolisms')) return [];
  const effects = yield* describeEffects(reagent.get('plantMetabolism'), { reagent: subject, rate: 1, words });
  if (effects.length === 0) return [];
  const rateLine = words.projectMessage('guidebook-reagent-plant-metabolisms-rate');
  return [...(rateLine ? [writer.textPart(rateLine)] : []), bullets(effects, writer)];
}

function metabolites(entry: View, words: Words): string[] {
  const items = amountsAt(entry, 'metabolites').map(({ id, amount }) =>
    words.message('guidebook-reagent-effects-metabolite-item', {
      rate: orUnknown(amount),
      reagent: words.nameMarkup(kinds.reagent, id),
    }),
  );
  if (items.length === 0) return [];
  return [words.message('guidebook-reagent-effects-metabolites', { items: words.list(words.sorted(items, String)) })];
}

function bullets(lines: readonly string[], writer: CardWriter): Part {
  return { kind: 'bullets', items: lines.map((line) => ({ text: writer.richText(line) })) };
}
