/** Finds a recipe that is typed out near its product, and whose ingredients are no longer the game's. */
import { groupBy } from '../../../../../shared/group-by.ts';
import { lazy } from '../../../../../shared/memoize.ts';
import type { Steps } from '../../../../base/resumable.ts';
import type { Prototype } from '../../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../../game/snapshot/snapshot.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../../../../game/yaml/nodes.ts';
import { recipeKeys } from '../../../../guide/game-names.ts';
import { allPrototypes, NameIndex, prototypesById } from '../../../audit/sources/names.ts';
import type { Comparison } from '../../../compare/comparison.ts';
import { isSameName, readableName } from './name-changes.ts';
import { hasWords } from './old-names.ts';
import { covers, namesIn, type Outcome, type Suspect, type TypedSentence } from './suspect.ts';

interface Ingredient {
  readonly prototype: Prototype;
  readonly name: string;
  readonly amount: string | undefined;
  readonly node: YamlNode;
}

interface RecipeChange {
  /** As it is today. */
  readonly recipe: Prototype;
  /** The recipe itself is one of them, since an embed may show it. */
  readonly products: readonly Prototype[];
  readonly old: readonly Ingredient[];
  readonly now: readonly Ingredient[];
  readonly lost: readonly Ingredient[];
  readonly gained: readonly Ingredient[];
  /** The ingredients of today's other recipes for a product of the same name. */
  otherWays(): Ingredient[][];
}

export function* oldRecipeSuspects(
  comparison: Comparison,
  changes: readonly RecipeChange[],
  sentences: readonly TypedSentence[],
): Steps<Suspect[]> {
  if (changes.length === 0) return [];
  const productNames = new NameIndex<RecipeChange>();
  for (const change of changes) {
    for (const product of change.products) productNames.add(readableName(comparison.before, product), change);
  }
  const suspects: Suspect[] = [];
  // A recipe is typed either in one sentence that names its product, or as the lines under an embed or a heading.
  for (const sentence of sentences) {
    for (const product of namesIn(productNames, sentence.text)) {
      for (const change of product.items) {
        const subject = change.products.some((each) => sentence.subjects.includes(each));
        const found = suspectsIn([sentence], change, { subject, subjectNamed: true });
        suspects.push(...found.filter((suspect) => !covers(product, suspect)));
      }
    }
    yield;
  }
  for (const block of blocksOf(sentences)) {
    const [{ subjects = [], passage = undefined } = {}] = block;
    const named = namesIn(productNames, passage?.headings[0] ?? '').flatMap(({ items }) => items);
    for (const change of changes) {
      const subject = subjects.length === 1 && change.products.some((product) => subjects.includes(product));
      const subjectNamed = named.includes(change);
      if (subject || subjectNamed) suspects.push(...suspectsIn(block, change, { subject, subjectNamed }));
    }
    yield;
  }
  return suspects;
}

/** The sentences that stand under the same embeds, or under the same heading and no embed. */
function blocksOf(sentences: readonly TypedSentence[]): TypedSentence[][] {
  return [...groupBy(sentences, ({ passage }) => passage.about ?? passage.embeds).values()];
}

function suspectsIn(block: readonly TypedSentence[], change: RecipeChange, where: Suspect['evidence']): Suspect[] {
  const { recipe, old, now, lost, gained, otherWays } = change;
  const index = new NameIndex<Ingredient>();
  for (const ingredient of [...old, ...gained]) index.add(ingredient.name, ingredient);
  const typed = block.flatMap((sentence) => {
    const names = namesIn(index, sentence.text);
    const longest = names.filter((name) => !names.some((other) => other.words > name.words && covers(other, name)));
    return longest.map((name) => ({ ...name, sentence }));
  });
  const listed = new Set(typed.flatMap(({ items }) => items).filter((ingredient) => old.includes(ingredient)));
  const isTyped = ({ name }: Ingredient): boolean => block.some(({ text }) => hasWords(text, name));
  const missing = gained.filter((ingredient) => !isTyped(ingredient));
  // One ingredient with no amount is a remark about it, not a recipe.
  const isRecipe = listed.size > 1 || typed.some(({ sentence }) => /\d/.test(sentence.text));
  const suspect = (place: (typeof typed)[number], outcome: Omit<Outcome, 'usedBy' | 'needs'>): Suspect => ({
    sentence: place.sentence,
    start: place.start,
    end: place.end,
    outcome: { ...outcome, usedBy: `${recipe.kind}.${recipe.id}`, needs: listOf(now) },
    evidence: {
      ...where,
      ingredients: listed.size / old.length,
      rival: otherWays().some((ingredients) => ingredients.every(isTyped)),
      stillFits: gained.some(({ name }) => hasWords(name, outcome.old)),
      newlyTyped: place.sentence.isNew,
    },
  });
  if (!isRecipe) return [];

  const [successor] = lost.length === 1 && missing.length === 1 ? missing : [];
  const stale = typed.flatMap((place) =>
    lost
      .filter((ingredient) => place.items.includes(ingredient))
      .map(({ prototype: { kind, id }, name }) =>
        suspect(place, {
          kind,
          prototype: id,
          change: successor ? 'swapped' : 'removed',
          old: name,
          new: successor?.name ?? null,
          cause: (successor?.node ?? recipe.own).location,
        }),
      ),
  );
  const [[first], [added]] = [typed, missing];
  // A text that never listed every ingredient does not claim to now.
  if (stale.length > 0 || !first || !added || listed.size < old.length) return stale;
  const names = missing.map(({ name }) => name).join(', ');
  const outcome = { kind: recipe.kind, prototype: recipe.id, old: listOf(old), new: names };
  return [suspect(first, { ...outcome, change: 'added', cause: added.node.location })];
}

function listOf(ingredients: readonly Ingredient[]): string {
  return ingredients.map(({ name, amount }) => (amount === undefined ? name : `${amount} ${name}`)).join(', ');
}

export function* recipeChanges({ before, after }: Comparison): Steps<RecipeChange[]> {
  const changes: RecipeChange[] = [];
  for (const earlier of allPrototypes(before)) {
    const recipe = after.prototypes.get(earlier.kind, earlier.id);
    if (!recipe || recipe === earlier || recipe.kind === 'entity' || recipe.abstract || recipe.fault) continue;
    yield;
    const products = namedUnder(before, earlier, recipeKeys.products).map(({ prototype }) => prototype);
    if (products.length === 0) continue;
    // A sheet of steel is made of steel, and a text that has that word means the product.
    const isProduct = ({ name }: Ingredient): boolean =>
      products.some((product) => isSameName(readableName(before, product), name));
    const all = namedUnder(before, earlier, recipeKeys.ingredients);
    const [old, now] = [all.filter((each) => !isProduct(each)), namedUnder(after, recipe, recipeKeys.ingredients)];
    const [lost, gained] = [onlyIn(old, now), onlyIn(now, all)];
    if (now.length === 0 || lost.length + gained.length === 0) continue;
    const otherWays = lazy(() => otherWaysTo(after, recipe));
    changes.push({ recipe, products: [earlier, ...products], old, now, lost, gained, otherWays });
  }
  return changes;
}

function otherWaysTo(snapshot: Snapshot, recipe: Prototype): Ingredient[][] {
  const productsOf = (each: Prototype): string[] =>
    namedUnder(snapshot, each, recipeKeys.products).map(({ name }) => name);
  const products = productsOf(recipe);
  return snapshot.prototypes
    .ofKind(recipe.kind)
    .filter((other) => other !== recipe && productsOf(other).some((name) => products.includes(name)))
    .map((other) => namedUnder(snapshot, other, recipeKeys.ingredients))
    .filter((ingredients) => ingredients.length > 0);
}

/** An ingredient that only got another id or another name is the same one. */
function onlyIn(these: readonly Ingredient[], others: readonly Ingredient[]): Ingredient[] {
  return these.filter(({ prototype, name }) =>
    others.every((other) => other.prototype.id !== prototype.id && !isSameName(other.name, name)),
  );
}

/** The prototypes whose ids stand under these keys of a recipe, as keys or as values. */
function namedUnder(snapshot: Snapshot, recipe: Prototype, keys: readonly string[]): Ingredient[] {
  const named = (id: string, node: YamlNode, amount?: string): Ingredient[] =>
    (prototypesById(snapshot).get(id) ?? [])
      .map((prototype) => ({ prototype, name: readableName(snapshot, prototype), amount, node }))
      .filter(({ name }) => name !== '')
      .slice(0, 1);
  const walk = (node: YamlNode | undefined): Ingredient[] => {
    // A gas's id is a number, and so is an amount.
    if (node instanceof YamlScalar) return /^\d/.test(node.text) ? [] : named(node.text, node);
    if (node instanceof YamlList) return node.items.flatMap(walk);
    return (node?.entries() ?? []).flatMap(([key, value]) => {
      const amount =
        value instanceof YamlMap ? value.text('amount') : value instanceof YamlScalar ? value.text : undefined;
      return [...named(key, value, amount), ...walk(value)];
    });
  };
  return keys.flatMap((key) => walk(snapshot.fields(recipe).get(key)));
}
