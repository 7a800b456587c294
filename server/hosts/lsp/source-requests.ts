/** What the editor asks about prototype YAML and C#: which pages quote a line. */
import { posix } from 'node:path';
import { CancellationToken, type Connection, type Location, MessageType } from 'vscode-languageserver';
import type { Citation } from '../../features/language/citations.ts';
import { citationsByLine, lensTitle } from '../../features/language/quoted-lines.ts';
import { askUser } from './ask-user.ts';
import type { ProjectView } from './editor-project.ts';
import type { Workspace } from './workspace.ts';

/** Takes a file's URI, and a line counted from 0. */
export const showCitationsCommand = 'protodata.showCitations';

export function answerSourceRequests(connection: Connection, workspace: Workspace): void {
  connection.onCodeLens(async ({ textDocument: { uri } }, token) => {
    const target = await workspace.target(uri, token);
    if (!target) return null;
    const { view, document, pacer } = target;
    return Array.from(await pacer.run(citationsByLine(view, document.file.path)), ([line, citations]) => ({
      range: document.rangeAt({ file: document.file.path, line, column: 1 }),
      command: { title: lensTitle(citations), command: showCitationsCommand, arguments: [uri, line - 1] },
    }));
  });

  connection.onReferences(async ({ textDocument, position }, token) => {
    const found = await citationsAt(workspace, textDocument.uri, position.line, token);
    return found.length > 0 ? found.map(({ location }) => location) : null;
  });
}

/** Goes to the page, after asking which if there are several. An editor that cannot be sent there is told the places. */
export async function showCitations(
  connection: Connection,
  workspace: Workspace,
  [uri, line]: readonly unknown[],
  canShowDocuments: boolean,
): Promise<void> {
  const found = await citationsAt(workspace, String(uri), Number(line), CancellationToken.None);
  if (!canShowDocuments) {
    const message = `Quoted at ${found.map(({ title }) => title).join(', ')}.`;
    return connection.sendNotification('window/showMessage', { type: MessageType.Info, message });
  }
  const choices = found.map(({ title }) => title);
  const chosen = choices.length > 1 ? await askUser(connection, 'Go to:', choices) : choices[0];
  const place = found.find(({ title }) => title === chosen)?.location;
  if (place) await connection.window.showDocument({ uri: place.uri, selection: place.range, takeFocus: true });
}

async function citationsAt(
  workspace: Workspace,
  uri: string,
  line: number,
  token: CancellationToken,
): Promise<{ title: string; location: Location }[]> {
  const target = await workspace.target(uri, token);
  if (!target) return [];
  const { view, document, pacer } = target;
  const citations = (await pacer.run(citationsByLine(view, document.file.path))).get(line + 1) ?? [];
  return citations.map((citation) => placeOf(view, citation));
}

function placeOf(view: ProjectView, { file, start, end }: Citation): { title: string; location: Location } {
  const at = file.locate(start);
  return { title: `${posix.basename(at.file)}:${at.line}:${at.column}`, location: view.location(at, end - start) };
}
