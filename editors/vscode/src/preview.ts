/** The page beside its source, drawn by the server from the unsaved text. It follows the page that is being edited. */
import { type Disposable, Uri, ViewColumn, type WebviewPanel, window } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';

interface Rendered {
  readonly title: string;
  readonly html: string;
  readonly styles: string;
}

export class Preview implements Disposable {
  private panel: WebviewPanel | undefined;
  private page: Uri | undefined;
  private readonly listeners: Disposable[];

  constructor(
    private readonly client: LanguageClient,
    private readonly extension: Uri,
  ) {
    this.listeners = [
      client.onNotification('protodata/changed', () => void this.show(this.page)),
      window.onDidChangeActiveTextEditor((editor) => void this.show(editor?.document.uri)),
    ];
  }

  async open(): Promise<void> {
    const page = window.activeTextEditor?.document.uri;
    if (!page || !(await this.render(page))) {
      void window.showInformationMessage('Open a guidebook page, or a template that gives one, to see its preview.');
      return;
    }
    this.page = page;
    this.panel ??= this.createPanel();
    this.panel.reveal(undefined, true);
    await this.show(page);
  }

  dispose(): void {
    for (const each of [...this.listeners, this.panel]) each?.dispose();
  }

  private render(page: Uri): Promise<Rendered | null> {
    const uri = this.client.code2ProtocolConverter.asUri(page);
    return this.client.sendRequest('protodata/preview', { textDocument: { uri } });
  }

  /** For a file that is no page, the last page stays, so that it can be watched while its YAML is edited. */
  private async show(page: Uri | undefined): Promise<void> {
    const rendered = this.panel && page && (await this.render(page));
    if (!rendered || !this.panel) return;
    this.page = page;
    this.panel.title = `Preview: ${rendered.title}`;
    await this.panel.webview.postMessage({ ...rendered, page: String(page) });
  }

  private createPanel(): WebviewPanel {
    const media = Uri.joinPath(this.extension, 'media');
    const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
    const options = { enableScripts: true, localResourceRoots: [media] };
    const panel = window.createWebviewPanel('protodata.preview', 'Preview', place, options);
    const { webview } = panel;
    const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src ${webview.cspSource}`;
    const script = webview.asWebviewUri(Uri.joinPath(media, 'preview.js'));
    webview.html = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}">
      <style id="styles"></style><main></main><script src="${script}"></script>`;
    // The view says that it is ready each time it is shown again, and passes on a click on a link to another page.
    webview.onDidReceiveMessage(({ link }: { link?: string }) =>
      link?.startsWith('file:')
        ? window.showTextDocument(Uri.parse(link), { viewColumn: ViewColumn.One })
        : this.show(this.page),
    );
    panel.onDidDispose(() => {
      this.panel = undefined;
    });
    return panel;
  }
}
