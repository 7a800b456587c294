/** The lines of `--explain`. */
import type { Origin } from '../../../shared/origin.ts';

const originKinds: Record<Origin['kind'], string> = { yaml: 'set in', default: 'default', expression: 'computed' };

export function originRows({ kind, at, source, through, inputs = [] }: Origin): string[] {
  return [
    row(originKinds[kind], `${at.file}:${at.line}`),
    row('', source),
    ...(through.length > 1 ? [row('through', through.join(' → '))] : []),
    ...inputs.flatMap((input) => [row('reads', input.name), ...originRows(input).map((line) => row('', line))]),
  ];
}

export function row(label: string, text: string): string {
  return label.padEnd(11) + text;
}
