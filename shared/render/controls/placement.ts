/** The arguments with which Box and ColorBox place themselves in their parent. */
import type { Control } from '../../page/page.ts';
import { oneOf, pixels, readArgument } from './arguments.ts';

const margin = { name: 'Margin', type: pixels };
const horizontal = { name: 'HorizontalAlignment', type: oneOf('Stretch', 'Left', 'Center', 'Right') };
const vertical = { name: 'VerticalAlignment', type: oneOf('Stretch', 'Top', 'Center', 'Bottom') };

export const placementArguments = [margin, horizontal, vertical];

export function placementClasses(control: Control, defaultHorizontal: 'Center' | 'Stretch'): string {
  const across = readArgument(control, horizontal) ?? defaultHorizontal;
  const down = readArgument(control, vertical) ?? 'Stretch';
  return `pd-h-${across} pd-v-${down}`.toLowerCase();
}

export function marginStyle(control: Control): { padding: string } | undefined {
  const size = readArgument(control, margin);
  return size ? { padding: `min(${size}px, 10vw)` } : undefined;
}
