/** What stands in for content that is empty, missing or out of reach. */
import type { ComponentChildren, JSX } from 'preact';

export function Notice({
  title,
  children,
}: {
  readonly title: string;
  readonly children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="site-notice">
      <h1>{title}</h1>
      {children}
    </div>
  );
}
