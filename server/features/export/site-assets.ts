/** What an exported site takes from this package, and not from the project. */
import { existsSync, readFileSync } from 'node:fs';
import { Strings } from '../../../shared/site/translate.ts';
import { packageFile } from '../../base/package-file.ts';
import { UsageError } from '../../base/usage-error.ts';
import { pageStyles } from '../../guide/pages/page-html.tsx';
import { siteFile } from './static-page.tsx';

const builtScript = 'dist/web/static/site.js';
const stylesheets = ['controls', 'frame', 'tree', 'article', 'search', 'listings'];

const read = (path: string): string => readFileSync(packageFile(path), 'utf8');

export function siteStrings(): Strings {
  return new Strings().add((locale) => read(`shared/site/strings/${locale}.ftl`));
}

export function siteAssets(): [path: string, text: string][] {
  if (!existsSync(packageFile(builtScript))) throw new UsageError('The web app is not built: run `npm run build`.');
  return [
    [siteFile.script, read(builtScript)],
    [siteFile.styles, [pageStyles(), ...stylesheets.map((name) => read(`shared/site/${name}.css`))].join('\n')],
    [siteFile.icon, read('shared/site/favicon.svg')],
  ];
}
