/** What is wrong with a page's file, its syntax, its embeds and its extensions. */

import { contentDiagnostic } from '../../../shared/codes/content.ts';
import { pageProblems, problemDiagnostic, unknownArguments } from '../../../shared/diagnose/diagnose-page.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { parseExtension } from '../../../shared/page/expand-extensions.ts';
import { controlLookup, explained, lookupKey, tagLookup } from '../../../shared/page/lookup.ts';
import { argumentOf, type Control, type Page, type Problem, problem } from '../../../shared/page/page.ts';
import { pageControls, pageTags } from '../../../shared/page/page-uses.ts';
import type { Lookup } from '../../../shared/protocol/guide.ts';
import { pageLookups } from '../../../shared/render/page-lookups.ts';
import type { Span } from '../../../shared/source-location.ts';
import { finish } from '../../base/resumable.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { answerLookup, extensionFor } from './answers.ts';
import { embedArguments, embedFindings } from './build-embed.ts';
import { pageOf } from './parsed-page.ts';
import { pageExtent } from './rendered-page.ts';

export function pageDiagnostics(snapshot: Snapshot, file: SourceFile): Diagnostic[] {
  const { locale } = snapshot.cultures;
  const page = pageOf(snapshot, file);
  const { overflow } = finish(pageExtent(snapshot, file));
  const problems = [
    ...pageProblems(page, file.text),
    ...extensionProblems(snapshot, page, locale),
    ...(overflow && !page.problems.some(({ code, start }) => code === overflow.code && start === overflow.start)
      ? [overflow]
      : []),
  ];
  // Past the cut no embed is shown, and building them all is what the limit is there to prevent.
  const shown = pageControls(page).filter(({ start }) => !overflow || start < overflow.start);
  return [
    ...file.diagnostics,
    ...problems.map((found) => problemDiagnostic(found, file.lines)),
    ...shown.flatMap((control) => embedDiagnostics(snapshot, file, control, locale)),
  ];
}

function embedDiagnostics(snapshot: Snapshot, file: SourceFile, control: Control, locale: string): Diagnostic[] {
  const embed = embedFindings(snapshot, [control.name, controlLookup(control).arguments, locale]);
  if (!embed) return [];
  const placed = embed.problems.map(({ code, message, hint, argument, suggestions = [] }) => {
    const value = argument === undefined ? undefined : argumentOf(control, argument)?.valueSpan;
    const { start, end } = value ?? control.nameSpan;
    const offered = value ? suggestions : [];
    const fixes = offered.map((text) => ({ title: `Write ${text}`, edits: [{ start, end, text }], safe: false }));
    return contentDiagnostic(code, file.locate(start), message, { length: end - start, hint, fixes });
  });
  const { specs = embed.arguments, others } = embedArguments(snapshot)(control.name);
  const ignored = others === 'unknown' ? [] : unknownArguments(control, specs);
  return [...placed, ...ignored.map((each) => problemDiagnostic(each, file.lines))];
}

function extensionProblems(snapshot: Snapshot, page: Page, locale: string): Problem[] {
  if (!snapshot.extensions.controls && !snapshot.extensions.tags) return [];
  const asked = pageLookups(page);
  const uses = [
    ...pageControls(page).map((control): [Lookup, Span] => [controlLookup(control), control.nameSpan]),
    ...pageTags(page).map(({ tag }): [Lookup, Span] => [tagLookup(tag), tag]),
  ];
  return uses.flatMap(([lookup, span]) => {
    if (!extensionFor(snapshot, lookup.kind, lookup.name) || !asked.has(lookupKey(lookup))) return [];
    const answer = answerLookup(snapshot, lookup, locale);
    if (answer.kind === 'error') return problem('extension-failed', span, explained(answer));
    const [first] = answer.kind === 'markup' ? parseExtension(lookup.kind, answer).problems : [];
    return first ? problem('extension-failed', span, `${lookup.name} gave markup with an error. ${first.message}`) : [];
  });
}
