/** Finds a project's root, and works out its kind and folders from what is there and from `protodata.yml`. */
import { existsSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { cached } from '../../../shared/cache.ts';
import { UsageError } from '../../base/usage-error.ts';
import { FileSet } from '../files/file-set.ts';
import type { DiskObserver } from '../files/folder.ts';
import { SourceFile } from '../files/source-file.ts';
import type { Config } from './config-schema.ts';
import type { Folders, Project } from './project.ts';
import { readConfig } from './read-config.ts';

const configFileName = 'protodata.yml';

const noConfig = SourceFile.fromText(configFileName, '');

/** @param root When absent, the nearest project at or above the current folder. */
export function openProject(
  root?: string,
  observer?: DiskObserver,
  cacheFolder?: string,
): { project: Project; files: FileSet } {
  const folder = root === undefined ? (findProjectRoot(process.cwd()) ?? process.cwd()) : namedRoot(resolve(root));
  const advice = 'pass --root a folder that has Resources/Prototypes or prototypes/, or run "protodata init"';
  if (!isFolder(folder)) throw new UsageError(`${folder} is not a folder: ${advice}.`);
  const files = FileSet.open(folder, observer, cacheFolder);
  const project = describeProject(files);
  const { prototypes } = project.folders;
  if (files.hasFolder(prototypes)) return { project, files };
  const [obstacle] = [...files.diagnosticsBelow(prototypes), ...project.diagnostics];
  if (obstacle) throw new UsageError(`${join(folder, obstacle.file)}: ${obstacle.message} ${obstacle.hint}`);
  if (files.get(configFileName))
    throw new UsageError(
      `${folder} has no ${prototypes} folder: create it, or set folders.prototypes in ${configFileName}.`,
    );
  throw new UsageError(`${folder} is not a game checkout or a protodata project: ${advice}.`);
}

function namedRoot(folder: string): string {
  return looksLikeProject(folder) ? owningProject(folder) : folder;
}

/** A running server keeps its kind when folders vanish, and its settings while `protodata.yml` does not parse. */
export function describeProject(files: FileSet, previous?: Project): Project {
  const kind = previous?.kind === 'game' || files.hasFolder('Resources/Prototypes') ? 'game' : 'plain';
  const { projects, broken } = projectsFor(files.get(configFileName) ?? noConfig);
  const project = projects[kind];
  if (!broken || !previous) return project;
  return previous.diagnostics === project.diagnostics ? previous : { ...previous, diagnostics: project.diagnostics };
}

const projectsFor = cached((file: SourceFile) => {
  const { config, declarations, generate, broken, diagnostics } = readConfig(file);
  const project = (kind: Project['kind']): Project => ({
    kind,
    folders: foldersOf(kind, config.folders),
    locale: config.locale,
    fallbackLocale: config.fallbackLocale,
    dialect: config.dialect ?? {},
    beside: config.beside === true ? [''] : (config.beside || []).map(fromRoot),
    severities: new Map(Object.entries(config.severities ?? {})),
    declarations,
    generate,
    diagnostics,
  });
  return { projects: { game: project('game'), plain: project('plain') }, broken };
});

/** With forward slashes, and none at either end. */
function fromRoot(path: string): string {
  return posix.join('/', path.replaceAll('\\', '/')).replace(/^\/|\/$/g, '');
}

function foldersOf(kind: Project['kind'], overrides: Config['folders'] = {}): Folders {
  const folder = (name: keyof Folders, parent: string, usual: string): string =>
    fromRoot(overrides[name] ?? posix.join(parent, usual));
  const game = kind === 'game';
  const resources = folder('resources', '', game ? 'Resources' : '');
  const guidebook = folder('guidebook', resources, game ? 'ServerInfo' : 'guidebook');
  const assets = game ? resources : guidebook;
  return {
    resources,
    guidebook,
    prototypes: folder('prototypes', resources, game ? 'Prototypes' : 'prototypes'),
    locales: folder('locales', assets, game ? 'Locale' : 'locale'),
    textures: folder('textures', assets, game ? 'Textures' : 'textures'),
    keybinds: folder('keybinds', assets, 'keybinds.yml'),
  };
}

/** The nearest project at or above an absolute path, which need not exist. */
export function findProjectRoot(start: string): string | undefined {
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (looksLikeProject(folder)) return owningProject(folder);
  }
  return undefined;
}

function looksLikeProject(folder: string): boolean {
  if (existsSync(join(folder, configFileName))) return true;
  // The names are matched exactly. Otherwise, on a disk that ignores case, `Resources` would pass for a plain project.
  const has = (path: string): boolean => isFolder(join(folder, path)) && FileSet.open(folder).hasFolder(path);
  return has('Resources/Prototypes') || has('prototypes');
}

/**
 * A game's `Resources/Locale/en-US` has a `prototypes` folder, and so looks like a project. A folder without its own
 * `protodata.yml` that lies among another project's content is a part of that project.
 */
function owningProject(folder: string): string {
  if (existsSync(join(folder, configFileName))) return folder;
  const outer = findProjectRoot(dirname(folder));
  if (outer === undefined) return folder;
  const path = `${relative(outer, folder).replaceAll(sep, '/')}/`;
  const contentFolders = Object.values(describeProject(FileSet.open(outer)).folders);
  return contentFolders.some((content) => path.startsWith(`${content}/`)) ? outer : folder;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
