/** One page as an HTML document that needs no other file: its styles and sprites are inside it. */
import { readFileSync } from 'node:fs';
import { renderToString } from 'preact-render-to-string';
import type { Page } from '../../../shared/page/page.ts';
import type { RenderContext } from '../../../shared/render/context.ts';
import { PageView } from '../../../shared/render/page-view.tsx';
import { packageFile } from '../../base/package-file.ts';

const frameStyles = 'body{max-width:56rem;margin:0 auto;padding:1.5rem 1rem 3rem;background:var(--pd-background)}';
const policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** The styles of pages and their embeds. */
export function pageStyles(): string {
  const sheets = ['shared/render/page.css', 'shared/render/embeds/embeds.css'];
  return sheets.map((path) => readFileSync(packageFile(path), 'utf8')).join('\n');
}

export function pageHtml(title: string, page: Page, context: RenderContext): string {
  const html = renderToString(
    <html lang={context.locale || 'en'}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content={policy} />
        <title>{title}</title>
        <style dangerouslySetInnerHTML={{ __html: pageStyles() + frameStyles }} />
      </head>
      <body>
        <main>
          <PageView page={page} context={context} />
        </main>
      </body>
    </html>,
  );
  return `<!doctype html>\n${html}`;
}
