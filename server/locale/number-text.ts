export function formatNumber(value: number, _format: string | undefined, _locale: string): string {
  return String(value);
}
