/** The sheets that an exported site's pages draw from, gathered as they are drawn. */
import { posix } from 'node:path';
import type { Sheet } from '../../../shared/render/embeds/embed-view.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type Credit, sheetCredit } from '../../guide/sprites/credits.ts';
import { sheetImage } from '../../guide/sprites/textures.ts';
import { safeStem } from './file-names.ts';

interface UsedSheet {
  /** From the textures folder. */
  readonly path: string;
  /** Both from the site's root. */
  readonly file: string;
  readonly url: string;
}

export interface CreditedWork extends Credit {
  readonly sheets: UsedSheet[];
}

export class SiteSprites {
  private readonly used = new Map<string, UsedSheet>();

  constructor(private readonly snapshot: Snapshot) {}

  /** The name holds a hash of the content, so it is unique on any disk and never stale in a cache. */
  urlOf({ path, hash }: Sheet): string {
    let sheet = this.used.get(path);
    if (!sheet) {
      // A file host picks the content type by the extension, which in the checkout may be wrong.
      const extension = sheetImage(this.snapshot, path)?.extension ?? 'png';
      const file = `sprites/${safeStem(posix.parse(path).name).toLowerCase()}-${hash}.${extension}`;
      sheet = { path, file, url: encodeURI(file) };
      this.used.set(path, sheet);
    }
    return sheet.url;
  }

  files(): [string, Buffer][] {
    return [...this.used.values()].flatMap(({ path, file }): [string, Buffer][] => {
      const image = sheetImage(this.snapshot, path);
      return image ? [[file, image.bytes]] : [];
    });
  }

  works(): CreditedWork[] {
    const works = new Map<string, CreditedWork>();
    for (const sheet of [...this.used.values()].sort((a, b) => (a.path < b.path ? -1 : 1))) {
      const credit = sheetCredit(this.snapshot, sheet);
      const work = works.get(credit.work) ?? { ...credit, sheets: [] };
      works.set(credit.work, work);
      work.sheets.push(sheet);
    }
    return [...works.values()];
  }
}
