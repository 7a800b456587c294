/** Where the project is on this machine, for links that open the writer's own editor. */
import { readdirSync } from 'node:fs';
import { basename, parse, sep } from 'node:path';
import type { Workspace } from '../../../shared/protocol/desk.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

export function workspaceOf({ files: { root } }: Snapshot): Workspace {
  return { root: root.replaceAll(sep, '/'), solution: solutionIn(root) ?? basename(root) };
}

function solutionIn(root: string): string | undefined {
  try {
    const file = readdirSync(root).find((name) => /.\.slnx?$/i.test(name));
    return file && parse(file).name;
  } catch {
    return undefined;
  }
}
