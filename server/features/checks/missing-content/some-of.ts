const mostNamed = 5;

/** A list that is short enough for a message. */
export function someOf(names: readonly string[]): string {
  const rest = names.length - mostNamed;
  return rest > 1 ? `${names.slice(0, mostNamed).join(', ')} and ${rest} more` : names.join(', ');
}
