/** Which culture a snapshot speaks: the caller's choice, else `protodata.yml`, else the game's C#, else en-US. */

import { type CacheOwner, cached } from '../../../shared/cache.ts';
import { findCulture } from '../../../shared/format/index.ts';
import { UsageError } from '../../base/usage-error.ts';
import type { CSharpProgram } from '../csharp/program.ts';
import { gameCultures } from '../locale/game-cultures.ts';
import type { Project } from '../project/project.ts';

export interface Cultures {
  /** `''` is the invariant culture. */
  readonly locale: string;
  /** The language of messages that `locale` lacks. */
  readonly fallbackLocale: string;
}

const usualLocale = 'en-US';

/** The canonical name of a culture that the caller asked for. */
export function requireCulture(locale: string): string {
  const culture = findCulture(locale);
  if (!culture) throw new UsageError(`"${locale}" is not a known culture: give one such as en-US or ru-RU.`);
  return culture.name;
}

export function chooseCultures(project: Project, csharp: CSharpProgram, chosen: string | undefined): Cultures {
  const game = gameCultures(csharp);
  const named = project.locale ?? game?.locale ?? usualLocale;
  // One that we don't know keeps its name: numbers then say that it is unknown, and never use another's separators.
  const own = findCulture(named)?.name ?? named;
  const locale = chosen === undefined ? own : requireCulture(chosen);
  const lastResort = locale === own ? (game?.locale ?? usualLocale) : own;
  return { locale, fallbackLocale: project.fallbackLocale ?? game?.fallbackLocale ?? lastResort };
}

/** The culture that the project's own text is written for, whichever one the caller asked to see. */
export const ownLocale = cached(
  ({ project, csharp }: CacheOwner & { project: Project; csharp: CSharpProgram }): string =>
    chooseCultures(project, csharp, undefined).locale,
);
