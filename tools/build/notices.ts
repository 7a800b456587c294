/** The licence of every package whose code ends up in `dist/`, gathered from what the bundlers really put there. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'rolldown';

export class Notices {
  private readonly packageFolders = new Set<string>();

  plugin(): Plugin {
    return {
      name: 'notices',
      generateBundle: (_options, bundle): void => {
        for (const output of Object.values(bundle)) {
          if (output.type === 'chunk') for (const id of output.moduleIds) this.add(id);
        }
      },
    };
  }

  add(file: string): void {
    const folder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file.replace('\0', ''))?.[0];
    if (folder) this.packageFolders.add(folder);
  }

  text(): string {
    const notices = [...new Set([...this.packageFolders].map(noticeOf))].sort();
    return ['protodata bundles code from these packages, under their own licences.', ...notices].join(
      `\n\n${'-'.repeat(80)}\n`,
    );
  }
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
