/** Brings a folder up to date with a site, and touches only files that an export wrote and no one has changed. */
import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { UsageError } from '../../base/usage-error.ts';
import { describeFault, faultCode } from '../../game/files/fault.ts';
import { isTemporaryName, replaceFile } from '../../game/files/write-atomically.ts';
import { type Manifest, manifestName, manifestText } from './manifest.ts';
import { Disk, type Plan, planChanges, type SiteFiles } from './plan-changes.ts';

export type Progress = (step: string, done: number, total: number) => void;

const mostNamed = 5;
/** Version 0.1 named its temporary file so. */
const firstReleaseTemporary = /^\.protodata-export\.json\.\d+\.tmp$/;

/** Rejects with a `UsageError`, with nothing written, if someone else's file is in the way. */
export async function writeSite(root: string, files: SiteFiles, progress?: Progress): Promise<Plan> {
  try {
    if (existsSync(root) && !statSync(root).isDirectory()) throw new UsageError(`${root} is a file: name a folder.`);
    const plan = planChanges(root, files);
    if (plan.inTheWay.size > 0) throw refusal(root, [...plan.inTheWay]);
    await carryOut(root, plan, files, progress);
    return plan;
  } catch (error) {
    if (faultCode(error) === undefined) throw error;
    throw new UsageError(`Cannot write the site to ${root}: ${describeFault(error)}.`);
  }
}

function refusal(root: string, paths: readonly string[]): UsageError {
  const more = paths.length > mostNamed ? ` and ${paths.length - mostNamed} more` : '';
  const named = paths.slice(0, mostNamed).join(', ') + more;
  return new UsageError(
    `Nothing was written: ${root} holds ${named}, which export did not write and would have to replace. ` +
      `Move ${paths.length === 1 ? 'it' : 'them'} away, or name another folder.`,
  );
}

async function carryOut(root: string, plan: Plan, files: SiteFiles, progress?: Progress): Promise<void> {
  const { before, write, remove } = plan;
  const needed = new Set([...write.keys()].map(posix.dirname));
  const newFolders = [...needed].filter((path) => path !== '.' && !existsSync(join(root, path)));
  const manifest = { files: new Map(before.files), folders: new Set([...before.folders, ...newFolders]) };
  const saveManifest = (): Promise<void> => writeFile(root, manifestName, manifestText(manifest));

  // Recorded first, so that an export that is cut short still knows its files the next time.
  for (const [path, hash] of write) manifest.files.set(path, [...(before.files.get(path) ?? []), hash]);
  mkdirSync(root, { recursive: true });
  removeTemporaries(root, before);
  await saveManifest();

  for (const path of remove) rmSync(join(root, path));
  for (const path of newFolders) mkdirSync(join(root, path), { recursive: true });
  let done = 0;
  for (const [path, hash] of write) {
    await writeFile(root, path, files.get(path) ?? '');
    manifest.files.set(path, [hash]);
    progress?.('Writing files', ++done, write.size);
  }

  for (const path of before.files.keys()) if (!files.has(path)) manifest.files.delete(path);
  for (const path of before.folders) if (removeIfEmpty(root, path)) manifest.folders.delete(path);
  await saveManifest();
}

/** A file is never half written, and one that is hard-linked elsewhere keeps its content there. */
async function writeFile(root: string, path: string, content: string | Buffer): Promise<void> {
  await replaceFile(join(root, path), (temporary) => writeFileSync(temporary, content, { flag: 'wx' }));
}

/** What a killed export left behind, in any folder that it was writing to. */
function removeTemporaries(root: string, { files }: Manifest): void {
  const disk = new Disk(root);
  const folders = [...new Set([...files.keys()].map(posix.dirname))].filter((path) => disk.stat(path)?.isDirectory());
  for (const folder of new Set(['.', ...folders])) {
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      const isOurs = isTemporaryName(entry.name) || firstReleaseTemporary.test(entry.name);
      if (isOurs && entry.isFile()) rmSync(join(root, folder, entry.name));
    }
  }
}

/** Returns whether the folder is gone. */
function removeIfEmpty(root: string, path: string): boolean {
  if (!new Disk(root).stat(path)?.isDirectory()) return true;
  if (readdirSync(join(root, path)).length > 0) return false;
  rmdirSync(join(root, path));
  return true;
}
