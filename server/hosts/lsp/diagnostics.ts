/** Keeps the editor's diagnostics current: those of the file being edited first, then of the open pages, then of the rest. */
import { setImmediate } from 'node:timers/promises';
import { type Connection, DiagnosticSeverity, type Diagnostic as Underline } from 'vscode-languageserver';
import type { Diagnostic, Severity } from '../../../shared/diagnostic.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { Pacer } from '../../base/pacer.ts';
import { checkPageInSteps } from '../../features/checks/check-page.ts';
import { draftOutput } from '../../features/generate/draft-output.ts';
import { entryOwning, generatedNotice } from '../../features/generate/generated-files.ts';
import { factsFileProblems } from '../../features/language/entries.ts';
import { likeliestProblems, type SourceProblem, sourceProblems } from '../../features/language/source-problems.ts';
import type { EditorFile } from './editor-file.ts';
import type { EditorProject, ProjectView } from './editor-project.ts';
import { describeError } from './workspace.ts';

const severities: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

export function toUnderline(view: ProjectView, diagnostic: Diagnostic): Underline {
  const { code, severity, message, hint, length = 1, related } = diagnostic;
  return {
    range: view.location(diagnostic, length).range,
    severity: severities[severity],
    code,
    source: 'protodata',
    message: hint ? `${message}\n${hint}` : message,
    relatedInformation: related?.map((place) => ({ location: view.location(place), message: place.message })),
  };
}

export function sourceUnderline(view: ProjectView, { diagnostic, inPage }: SourceProblem): Underline {
  return {
    ...toUnderline(view, diagnostic),
    relatedInformation: [{ location: view.location(inPage, inPage.length), message: inPage.message }],
  };
}

/** This is advice for the editor and not a fault of the project, so `check` does not report it. */
function generatedNote(view: ProjectView, path: string): Underline[] {
  const entry = entryOwning(view.snapshot, path);
  if (!entry) return [];
  const start = { line: 1, column: 1 };
  return [
    {
      range: view.location({ file: path, ...start }, view.file(path).file.lines.line(1).length).range,
      severity: DiagnosticSeverity.Information,
      code: 'page-generated',
      source: 'protodata',
      message: generatedNotice(entry),
      relatedInformation: [{ location: view.location({ file: entry.template, ...start }), message: 'Its template' }],
    },
  ];
}

export class DiagnosticsPublisher {
  /** By URI: what was last sent, where that was something or the file is open. */
  private readonly sent = new Map<string, string>();
  private round: AbortController | undefined;

  /** @param onSettled Called when the editor has all that there is to say of the project as it stands. */
  constructor(
    private readonly connection: Connection,
    private readonly project: EditorProject,
    private readonly onSettled: (view: ProjectView) => void,
  ) {}

  /** Starts again, and drops the work on any older state. */
  refresh(): void {
    this.stop();
    this.round = new AbortController();
    const { signal } = this.round;
    this.publish(signal).catch((error: unknown) => {
      if (!signal.aborted) this.connection.console.error(`The checks failed. ${describeError(error)}`);
    });
  }

  stop(): void {
    this.round?.abort();
  }

  private async publish(signal: AbortSignal): Promise<void> {
    // Keystrokes that are already waiting are taken in first.
    await setImmediate();
    signal.throwIfAborted();
    const view = await this.project.view();
    if (!view || signal.aborted) return;
    const pacer = new Pacer(signal);
    const stillShown = new Set<string>();
    const send = ({ uri, version }: EditorFile, diagnostics: Underline[]): void => {
      signal.throwIfAborted();
      stillShown.add(uri);
      this.send(uri, version, diagnostics);
    };
    if (view.latest !== undefined && view.unsaved.includes(view.latest)) {
      const { uri, version } = view.file(view.latest);
      const problems = await pacer.run(likeliestProblems(view, view.latest));
      // Only the full pass may say that all is well.
      if (problems.length > 0 && !signal.aborted)
        this.send(
          uri,
          version,
          problems.map((each) => sourceUnderline(view, each)),
        );
    }
    for (const [path, file] of [...view.drafts].reverse()) {
      const problems = await pacer.run(checkPageInSteps(view.snapshot, file));
      const underlines = problems.map((diagnostic) => toUnderline(view, diagnostic));
      send(view.file(path), [...generatedNote(view, path), ...underlines]);
    }
    for (const [path, open] of view.open) {
      const entry = view.snapshot.project.generate.find(({ template }) => template === path);
      const output = entry && (await pacer.run(draftOutput(view.snapshot, entry, open.file)));
      if (output) send(open, output.problem ? [toUnderline(view, output.problem)] : []);
      else if (!view.drafts.has(path) && entryOwning(view.snapshot, path)) send(open, generatedNote(view, path));
    }
    const { inSources, inPages } = await pacer.run(sourceProblems(view));
    const inTexts = [...inPages, ...(await pacer.run(factsFileProblems(view)))];
    signal.throwIfAborted();
    // A YAML file can have both kinds: a line that sets a value, and a description that quotes one.
    const underlines = [
      ...inSources
        .filter(({ diagnostic }) => view.open.has(diagnostic.file))
        .map((problem) => ({ path: problem.diagnostic.file, underline: sourceUnderline(view, problem) })),
      ...inTexts
        .filter(({ file }) => !view.drafts.has(file))
        .map((problem) => ({ path: problem.file, underline: toUnderline(view, problem) })),
    ];
    for (const [path, found] of groupBy(underlines, ({ path }) => path))
      send(
        view.file(path),
        found.map(({ underline }) => underline),
      );
    for (const uri of this.sent.keys()) {
      if (stillShown.has(uri)) continue;
      this.send(uri, null, []);
      this.sent.delete(uri);
    }
    this.onSettled(view);
  }

  private send(uri: string, version: number | null, diagnostics: Underline[]): void {
    const json = JSON.stringify([version, diagnostics]);
    if (this.sent.get(uri) === json) return;
    this.sent.set(uri, json);
    this.connection.sendDiagnostics({ uri, version: version ?? undefined, diagnostics }).catch(() => undefined);
  }
}
