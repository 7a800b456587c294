import type { ReporterName } from '../check-reporters/report.ts';
import type { CommonOptions } from '../command.ts';

export interface CheckOptions extends CommonOptions {
  readonly reporter: ReporterName;
  readonly since?: string;
  readonly staged?: boolean;
  readonly fix?: boolean;
  readonly fixOnly?: readonly string[];
  readonly all?: boolean;
  readonly maxWarnings?: number;
}
