/** A snapshot works on demand and keeps what it finds, and none of that may show in an answer. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkPage } from '../server/features/checks/check-page.ts';
import { evaluate } from '../server/game/expressions/evaluate.ts';
import { guideOf } from '../server/guide/pages/guide.ts';
import { pagePayload } from '../server/guide/pages/page-payload.ts';
import { checkProject, loadSnapshot, type Snapshot } from '../server/index.ts';
import { generatorGame, generators, generatorsPath, pagePath, tag } from './support/generator-game.ts';
import { propertyRuns } from './support/property.ts';
import { tempProject } from './support/temp-project.ts';
import { sampleStation } from './support/test-pair.ts';

type Question = (snapshot: Snapshot) => unknown;

/** Broken C# that only some questions reach, a static that one would change, and YAML of the wrong type. */
const awkwardGame = generatorGame(
  `<Document>${tag()} [fact="Dynamo.Generator.Efficiency * 100"]15[/fact] <GuideEntityEmbed Entity="Odd"/></Document>`,
  {
    [generatorsPath]: `${generators}- {type: entity, id: Odd, components: [{type: Meter, scale: wide}, {type: Cracked}]}\n`,
    'Content.Shared/CrackedComponent.cs':
      '[RegisterComponent] public sealed partial class CrackedComponent : Component { [DataField] public int A = ; [DataField] public int B = 2; }',
    'Content.Shared/MeterComponent.cs': `[RegisterComponent] public sealed partial class MeterComponent : Component {
      [DataField] public float Scale = 1;
      public static readonly List<int> Marks = new() { 1, 2 };
      public int Marked { get { Marks.Add(3); return Marks.Count; } }
      public int Loop => Other + 1;
      public int Other => Loop + 1;
    }`,
  },
);

const reading = (path: string): Question => {
  const [prototype = '', component = '', member = ''] = path.split('.');
  return (snapshot) => {
    const found = snapshot.read({ prototype, component, member });
    return [found?.value, found?.diagnostics, found?.origin()];
  };
};

const evaluating =
  (expression: string, locale?: string): Question =>
  (snapshot) => {
    const { value, problem, diagnostics, origins } = evaluate(snapshot, expression, { locale });
    return [value, problem, diagnostics, origins()];
  };

const pages =
  (locale: string): Question =>
  (snapshot) =>
    [...guideOf(snapshot).entries.values()].map((entry) => pagePayload(snapshot, entry, locale));

const common: Question[] = [
  (snapshot) => snapshot.loadDiagnostics(),
  (snapshot) => snapshot.dictionary.serialised.body(),
  (snapshot) => checkProject(snapshot),
  pages('en-US'),
  pages('ru-RU'),
  evaluating('entity.Count()'),
];

const members = [
  'Odd.Cracked.A',
  'Odd.Cracked.B',
  'Odd.Meter.Scale',
  'Odd.Meter.Marked',
  'Odd.Meter.Loop',
  'Odd.Meter.Other',
];

test.each([
  [
    'a game with awkward C#',
    awkwardGame,
    [
      ...members.flatMap((path) => [reading(path), evaluating(path)]),
      evaluating('MeterComponent.Marks.Count'),
      evaluating('Dynamo.Generator'),
      evaluating('Grid.Mains * 1.5', 'ru-RU'),
      (snapshot: Snapshot) => checkPage(snapshot, snapshot.files.get(pagePath)!),
    ],
  ],
  ['the sample station', sampleStation(), [evaluating('reagent'), evaluating('damageModifierSet.Paper')]],
])('%s gives each answer whatever was asked before', async (_, files, own) => {
  const root = tempProject(files);
  const questions = [...common, ...own];
  const alone: unknown[] = [];
  for (const question of questions) alone.push(await question(await loadSnapshot(root)));
  const order = fc.shuffledSubarray([...questions.keys()], { minLength: questions.length });
  const property = fc.asyncProperty(order, async (indexes) => {
    const snapshot = await loadSnapshot(root);
    for (const index of indexes) expect(await questions[index]!(snapshot), `question ${index}`).toEqual(alone[index]);
  });
  await fc.assert(property, propertyRuns(8));
});
