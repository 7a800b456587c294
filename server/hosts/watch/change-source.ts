/** Something that notices changes in the folders that it is given. All paths are real ones, on disk. */
export interface ChangeSource {
  /** Watches a folder's direct entries. Called again each time that the folder is listed. */
  add(folder: string): void;
  remove(folder: string): void;
  close(): void;
}

export type OnChange = (diskPath: string) => void;
