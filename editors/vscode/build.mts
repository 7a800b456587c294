/** `npm run vsix`: packs the extension with the built server inside it. Its own tools are installed only here. */
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { build as bundle } from 'rolldown';
import { packageFile } from '../../server/base/package-file.ts';
import { Notices } from '../../tools/build/notices.ts';

const here = packageFile('editors/vscode');
const dist = join(here, 'dist');
const inherit = { cwd: here, stdio: 'inherit' } as const;
const run = (script: string, ...parameters: string[]): unknown =>
  execFileSync(process.execPath, [script, ...parameters], inherit);

function copyToServer(path: string, filter?: (source: string) => boolean): void {
  cpSync(packageFile(path), join(dist, 'server', path), { recursive: true, dereference: true, filter });
}

execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', inherit);
run(packageFile('node_modules/typescript/bin/tsc'));
rmSync(dist, { recursive: true, force: true });

const notices = new Notices();
await bundle({
  input: join(here, 'src/extension.ts'),
  platform: 'node',
  external: ['vscode'],
  plugins: [notices.plugin()],
  output: { file: join(dist, 'extension.js'), format: 'cjs' },
});
writeFileSync(join(dist, 'THIRD_PARTY_NOTICES.txt'), notices.text());

// The command finds its files from the nearest package.json, so they keep the layout of the installed package.
const unused = ['dist/lib', 'dist/types', 'dist/web', 'node_modules/web-tree-sitter/debug'].map(packageFile);
const isUsed = (source: string): boolean => !unused.includes(source) && extname(source) !== '.map';
copyToServer('dist', isUsed);
copyToServer('node_modules/web-tree-sitter', isUsed);
copyToServer('shared/render', (source) => statSync(source).isDirectory() || /\.(css|ftl)$/.test(source));
copyToServer('LICENSE');
const { name, version, type } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
writeFileSync(join(dist, 'server/package.json'), JSON.stringify({ name, version, type }));

const flags = ['--no-dependencies', '--allow-missing-repository', '--skip-license', '--no-update-package-json'];
run(join(here, 'node_modules/@vscode/vsce/vsce'), 'package', version, ...flags, '--out', 'protodata.vsix');
