import type { Diagnostic, Severity } from '../../../shared/diagnostic.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { YamlMap } from '../yaml/nodes.ts';
import type { DialectConfig } from './config-schema.ts';

/** What kind of project this is and where it keeps things. It keeps its identity until one of these changes. */
export interface Project {
  readonly kind: 'game' | 'plain';
  readonly folders: Folders;
  /** From `protodata.yml`: the default locale, in place of the game's own. */
  readonly locale: string | undefined;
  readonly fallbackLocale: string | undefined;
  /** From `protodata.yml`: what pages may hold, in place of what the C# says. */
  readonly dialect: DialectConfig;
  /** From `protodata.yml`: the folders and files whose facts go in the facts file by default. `''` is the root. */
  readonly beside: readonly string[];
  readonly severities: ReadonlyMap<string, Severity | 'off'>;
  /** The `guidebookComponent` mappings in `protodata.yml`. */
  readonly declarations: readonly YamlMap[];
  /** From `protodata.yml`: the files that templates write. */
  readonly generate: readonly GenerateEntry[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Paths are from the root, with forward slashes. */
export interface GenerateEntry {
  readonly template: string;
  readonly output: string;
  readonly locale: string | undefined;
  /** Its place in `protodata.yml`. */
  readonly at: SourceLocation;
}

/** Paths from the root, with no slash at either end. A folder need not exist. */
export interface Folders {
  /** What a resource path such as a guide entry's `text:` starts from: `Resources`, or `''` in a plain project. */
  readonly resources: string;
  /** `Resources/Prototypes`, or `prototypes`. */
  readonly prototypes: string;
  /** Where pages belong: `Resources/ServerInfo`, or `guidebook`. */
  readonly guidebook: string;
  /** Holds a folder for each locale: `Resources/Locale`, or `guidebook/locale`. */
  readonly locales: string;
  /** `Resources/Textures`, or `guidebook/textures`. */
  readonly textures: string;
  /** A file: `Resources/keybinds.yml`, or `guidebook/keybinds.yml`. */
  readonly keybinds: string;
}
