/** Writes a reagent's card: its description, recipes, sources, and effects on bodies and plants. */
import { escapeMarkup } from '../../../../shared/markup/parse-markup.ts';
import type { Part, Section } from '../../../../shared/render/embeds/card.ts';
import type { Steps } from '../../../base/resumable.ts';
import type { View } from '../../../game/components/view.ts';
import { capitalise } from '../../../game/locale/game-functions.ts';
import { idsAt, textAt } from '../../fields.ts';
import { kinds } from '../../game-names.ts';
import { controlMessageFaults } from '../words/message-faults.ts';
import type { Words } from '../words/words.ts';
import { type CardKind, type CardWriter, colorOf } from './card-writer.ts';
import { metabolisms, plantMetabolism } from './metabolisms.ts';
import { processRow, sourceName } from './reaction-part.ts';
import { type Process, processesFor } from './reactions.ts';

export const reagentCards: CardKind = {
  kind: kinds.reagent,
  sort: (reagents, words) => words.byName(reagents),
  write(reagent, writer) {
    const { words, subject } = writer;
    words.checkNameAsMarkup(subject);
    const description = describe(reagent, words).map((line) => writer.textPart(line));
    const sections = description.length > 0 ? [{ parts: description }] : [];
    return { title: capitalise(words.name(subject)), color: colorOf(subject, words), sections };
  },
  *details(reagent, writer) {
    const { snapshot, words } = writer;
    const processes = yield* processesFor.steps(snapshot, writer.subject.id);
    const recipeRows = yield* rowsOf(recipes(processes), writer);
    const sourceRows = yield* rowsOf(sources(processes, words), writer);
    return [
      ...folded('recipes', recipeRows, words),
      ...folded('sources', sourceRows, words),
      ...folded('effects', yield* metabolisms(reagent, writer), words),
      ...folded('plant-metabolisms', yield* plantMetabolism(reagent, writer), words),
    ];
  },
};

function folded(name: string, parts: Part[], words: Words): Section[] {
  return parts.length > 0 ? [{ heading: words.message(`guidebook-reagent-${name}-header`), folded: true, parts }] : [];
}

function recipes(processes: readonly Process[]): Process[] {
  const listed = processes.filter(({ isSource }) => !isSource);
  return listed.toSorted((a, b) => a.priority - b.priority || a.products.length - b.products.length);
}

function sources(processes: readonly Process[], words: Words): Process[] {
  const outputs = ({ products, reactants }: Process): number =>
    products.length + reactants.filter(({ catalyst }) => catalyst).length;
  const listed = processes.filter(({ isSource }) => isSource);
  return words
    .sorted(listed, ({ from }) => (from.kind === kinds.reaction ? from.id : sourceName(from, words)))
    .sort((a, b) => outputs(a) - outputs(b));
}

function* rowsOf(processes: readonly Process[], writer: CardWriter): Steps<Part[]> {
  const parts: Part[] = [];
  for (const process of processes) {
    const row = processRow(process, writer);
    if (row) parts.push(row);
    yield;
  }
  return parts;
}

function describe(reagent: View, words: Words): string[] {
  const appearance = words.markupIn(reagent.get('physicalDesc'));
  const lines = [
    escapeMarkup(words.messageIn(reagent.get('desc')) ?? ''),
    appearance && words.message('guidebook-reagent-physical-description', { description: appearance }),
    contrabandLine(reagent, words),
  ];
  return lines.flatMap((line) => line || []);
}

/** Says whether the reagent is contraband. The line appears only if the project has messages for it, as games do. */
function contrabandLine(reagent: View, words: Words): string | undefined {
  const { project, snapshot } = words;
  const allowed = (kind: string, key: string): string[] =>
    idsAt(reagent, key).flatMap(
      (id) => project.flawlessMessage(`contraband-${kind}-plural`, { [kind]: words.nameMarkup(kind, id) }) ?? [],
    );
  const departments = words.list([
    ...allowed(kinds.department, 'allowedDepartments'),
    ...allowed(kinds.job, 'allowedJobs'),
  ]);
  const severity = snapshot.prototypes.get(kinds.contrabandSeverity, textAt(reagent, 'contrabandSeverity') ?? '');
  const id = departments
    ? 'contraband-examine-text-Restricted-department'
    : severity && words.read(severity, (view) => textAt(view, 'examineText'));
  if (!id) return undefined;
  // The game shows broken markup in this one line as text, so `projectMessage`, which reports it, does not fit.
  const args = { departments, type: 'reagent' };
  const markup = project.flawlessMessage(id, args);
  if (markup === undefined) words.report(controlMessageFaults(words, id, args));
  return markup;
}
