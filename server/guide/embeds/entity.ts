/** Builds `GuideEntityEmbed`, which shows an entity's picture, caption and description. */
import { excerpt } from '../../../shared/page/page.ts';
import { plainText } from '../../../shared/render/embeds/card.ts';
import type { EntityData } from '../../../shared/render/embeds/entity.tsx';
import { kinds } from '../game-names.ts';
import type { Direction } from '../sprites/frames.ts';
import { drawEntity, prepareEntity } from '../sprites/pictures.ts';
import type { Embed, EmbedProblem } from './embed.ts';
import { findTarget, targetArgument } from './targets.ts';
import { parseRichText } from './words/rich-text.ts';
import { wordsFor } from './words/words.ts';

const booleans = (): string[] => ['True', 'False'];
const largestScale = 16;
const smallestMargin = -16;
const largestMargin = 200;

/** Each row has an optional argument, what it must be, and a test. The game's control throws on any other value. */
const argumentRules: readonly [string, string, (text: string) => boolean][] = [
  ['Scale', 'a number', isNumber],
  ['Rotation', 'a number of degrees', isNumber],
  ['Margin', 'one, two or four numbers with spaces between', isThickness],
  ['Interactive', 'True or False', isBoolean],
  ['Init', 'True or False', isBoolean],
];

export const entityEmbed: Embed<EntityData> = {
  kind: kinds.entity,
  arguments: [
    targetArgument('Entity', kinds.entity),
    { name: 'Caption' },
    { name: 'Scale' },
    { name: 'Rotation', values: () => ['0', '90', '180', '270'] },
    { name: 'Margin' },
    { name: 'Interactive', values: booleans },
    { name: 'Init', values: booleans },
  ],
  *build(args, snapshot, locale) {
    const entity = findTarget(snapshot, kinds.entity, args, 'Entity');
    const invalid = argumentProblems(args);
    if ('code' in entity) return { data: undefined, problems: [entity, ...invalid], faults: [] };
    if (invalid.length > 0) return { data: undefined, problems: invalid, faults: [] };
    yield* prepareEntity(snapshot, entity);
    const words = wordsFor(snapshot, locale);
    const name = words.entityText(entity, 'name');
    const direction = directionOf(toNumber(args.get('Rotation') ?? '0'));
    const { picture, problems, diagnostics = [] } = drawEntity(snapshot, entity, direction);
    const data: EntityData = {
      id: entity.id,
      name: name || entity.id,
      description: plainText(parseRichText(words.entityText(entity, 'description')).runs),
      caption: args.get('Caption') ?? name,
      picture,
      scale: Math.min(Math.abs(toNumber(args.get('Scale') ?? '2')), largestScale),
      margin: cssMargin(args.get('Margin') ?? '4 8'),
    };
    return {
      data,
      problems: problems.map((problem) => ({ ...problem, argument: 'Entity' })),
      faults: [...words.faults, ...diagnostics],
    };
  },
};

function argumentProblems(args: ReadonlyMap<string, string>): EmbedProblem[] {
  return argumentRules.flatMap(([argument, expected, accepts]): EmbedProblem[] => {
    const text = args.get(argument);
    if (text === undefined || accepts(text)) return [];
    return [{ code: 'embed-argument', message: `${argument} must be ${expected}, not "${excerpt(text)}".`, argument }];
  });
}

/** Parses a number as `float.Parse` does in the invariant culture, where a comma only groups digits. */
function toNumber(text: string): number {
  return /^[+-]?(\d[\d,]*(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())
    ? Number(text.replaceAll(',', ''))
    : Number.NaN;
}

function isNumber(text: string): boolean {
  return !Number.isNaN(toNumber(text));
}

function isBoolean(text: string): boolean {
  return /^(true|false)$/i.test(text.trim());
}

/** Parses the sides of a margin. Unlike the other numbers, these may not contain a comma. */
function parseSides(thickness: string): number[] {
  return thickness.split(' ').flatMap((side) => {
    if (side.trim() === '') return [];
    return side.includes(',') ? Number.NaN : toNumber(side);
  });
}

function isThickness(text: string): boolean {
  return [0, 1, 2, 4].includes(parseSides(text).length) && !parseSides(text).some(Number.isNaN);
}

/** Reorders the sides for CSS. The game lists them as left, top, right and bottom. */
function cssMargin(thickness: string): number[] {
  const [left = 0, top = left, right = left, bottom = top] = parseSides(thickness);
  return [top, right, bottom, left].map((size) => Math.min(Math.max(size, smallestMargin), largestMargin));
}

/** A rotation picks one of the sprite's directions. It never turns the picture itself. */
function directionOf(degrees: number): Direction {
  return Math.floor((((degrees % 360) + 360 + 22.5) % 360) / 45) || 0;
}
