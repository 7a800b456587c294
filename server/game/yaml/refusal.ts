/** Thrown inside the YAML parsers when a file can't be loaded; `parseYaml` turns it into a diagnostic. */
export class YamlRefusal extends Error {
  constructor(
    readonly code: 'yaml-syntax' | 'yaml-tab' | 'yaml-limit',
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}
