/** The address that opens a line in the writer's own editor. */
import type { Workspace } from '../../../../shared/protocol/desk.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';

export const editorTemplates: ReadonlyMap<string, string> = new Map([
  ['VS Code', 'vscode://file/{path}:{line}:{column}'],
  ['Rider', 'jetbrains://rider/navigate/reference?project={solution}&path={file}:{line0}:{column0}'],
]);

/** Undefined for a template that is not the address of an application. */
export function editorLink(template: string, { root, solution }: Workspace, at: SourceLocation): string | undefined {
  const scheme = /^[a-z][a-z\d+.-]+(?=:)/i.exec(template.trim())?.[0].toLowerCase();
  if (scheme === undefined || ['javascript', 'data', 'vbscript', 'blob'].includes(scheme)) return undefined;
  const fields = new Map<string, string | number>([
    ['path', encodePath(`${root}/${at.file}`)],
    ['file', encodePath(at.file)],
    ['solution', encodeURIComponent(solution)],
    ['line', at.line],
    ['column', at.column],
    ['line0', at.line - 1],
    ['column0', at.column - 1],
  ]);
  // One template then serves both `/home/…` and `C:/…`.
  const joined = root.startsWith('/') ? template.replace(/(?<!\/)\/\{path\}/, '{path}') : template;
  return joined.trim().replace(/\{(\w+)\}/g, (whole, name: string) => String(fields.get(name) ?? whole));
}

function encodePath(path: string): string {
  return encodeURIComponent(path).replaceAll('%2F', '/').replaceAll('%3A', ':');
}
