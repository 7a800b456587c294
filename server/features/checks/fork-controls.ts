/** Checks a fork's own controls: their arguments, what they name, and the text that they show, as if it were a page. */
import { pageDiagnostic } from '../../../shared/codes/pages.ts';
import { controlProblems, problemDiagnostic } from '../../../shared/diagnose/diagnose-page.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { limits } from '../../../shared/limits.ts';
import { extensionDepth } from '../../../shared/page/expand-extensions.ts';
import { controlLookup } from '../../../shared/page/lookup.ts';
import { argumentOf, type Control, excerpt, problem } from '../../../shared/page/page.ts';
import { pageControls, pageTags } from '../../../shared/page/page-uses.ts';
import { lacksArgument } from '../../../shared/render/controls/arguments.ts';
import type { Span } from '../../../shared/source-location.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type ForkText, forkContent } from '../../guide/pages/fork-controls.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { type Check, type CheckedPage, underline } from './check.ts';
import { mostSearches } from './suggest.ts';

/** @param checksOf Every check, this one included. */
export function forkControls(checksOf: (snapshot: Snapshot) => readonly Check[]): Check {
  const check: Check = {
    page(page) {
      const others = checksOf(page.snapshot).filter((other) => other !== check);
      return new ForkControlChecker(page.snapshot, others).controls(page, 0);
    },
  };
  return check;
}

class ForkControlChecker {
  /** By source. A text that is being checked has no list yet, so meeting it again means that it holds itself. */
  private readonly checked = new Map<string, Diagnostic[] | undefined>();
  private searches = 0;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly others: readonly Check[],
  ) {}

  *controls({ file, page, controls }: CheckedPage, depth: number): Generator<Diagnostic> {
    const { snapshot } = this;
    for (const control of controls) {
      const args = new Map(controlLookup(control).arguments);
      const content = forkContent(snapshot, control.name, args, snapshot.cultures.locale);
      if (!content) continue;
      const problems = controlProblems(control, page.dialect);
      if (content.lacks !== undefined && !problems.some(({ code }) => code === 'control-argument-invalid')) {
        problems.push(
          problem('control-argument-invalid', control.nameSpan, lacksArgument(control.name, content.lacks)),
        );
      }
      for (const each of problems) yield problemDiagnostic(each, file.lines);
      for (const { message, argument, hint } of content.missing) {
        const span = placeOf(control, argument);
        const details = { ...underline(span), hint: this.searches++ < mostSearches ? hint?.() : undefined };
        yield pageDiagnostic('control-target-missing', file.locate(span.start), message, details);
      }
      for (const text of content.texts) {
        const span = placeOf(control, text.argument);
        for (const inner of this.text(text, depth + 1)) {
          // Its fixes are offsets into the text, which is in no file as such.
          yield {
            ...inner,
            ...file.locate(span.start),
            ...underline(span),
            fixes: [],
            message: `${whose(text)}: ${inner.message}`,
          };
        }
      }
    }
  }

  private text({ source }: ForkText, depth: number): Diagnostic[] {
    const { snapshot } = this;
    const file = SourceFile.fromText('<text>', source);
    const known = this.checked.get(source);
    if (known) return known;
    if (depth > extensionDepth || this.checked.has(source)) {
      return [pageDiagnostic('extension-failed', file.locate(0), `It is more than ${extensionDepth} controls deep.`)];
    }
    this.checked.set(source, undefined);
    const page = pageOf(snapshot, file);
    const inner = { snapshot, file, page, controls: pageControls(page), tags: pageTags(page) };
    const found = [...this.others.flatMap((other) => [...(other.page?.(inner) ?? [])]), ...this.controls(inner, depth)];
    const own = found.filter((diagnostic) => diagnostic.file === file.path).slice(0, limits.pageSyntaxErrors);
    this.checked.set(source, own);
    return own;
  }
}

function placeOf(control: Control, argument: string | undefined): Span {
  return (argument === undefined ? undefined : argumentOf(control, argument)?.valueSpan) ?? control.nameSpan;
}

function whose({ messageId }: ForkText): string {
  return messageId === undefined ? 'In the text of this control' : `In the message ${excerpt(messageId)}`;
}
