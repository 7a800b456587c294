/** The tree, which opens to the current page and remembers what else the reader opened. */
import { computed, effect, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { startsOpen, trailTo } from '../../shared/site/site.ts';
import { TreeView } from '../../shared/site/tree-view.tsx';
import { currentId } from './current-page.ts';
import { closeDrawer, enhanceDrawer, revealCurrentEntry } from './drawer.ts';
import { site } from './live-site.ts';
import { route } from './router.ts';
import { SessionButton } from './sign-in.tsx';
import { tree } from './store.ts';

const toggled = signal<ReadonlyMap<string, boolean>>(new Map());
const visit = computed(() => route.value.visit);
/** As text, so that a tree fetched again with the same trail doesn't reopen what the reader closed. */
const trail = computed(() =>
  JSON.stringify(tree.value ? trailTo(tree.value, currentId.value).map(({ id }) => id) : []),
);

effect(() => setOpen(JSON.parse(trail.value), true));

export function Sidebar(): JSX.Element {
  const open = toggled.value;
  const openAtFirst = tree.value !== undefined && startsOpen(tree.value);
  useLayoutEffect(enhanceDrawer, []);
  useLayoutEffect(revealCurrentEntry, [trail.value]);
  useLayoutEffect(closeDrawer, [visit.value]);
  return (
    <>
      {site.value && (
        <TreeView
          site={site.value}
          currentId={currentId.value}
          isOpen={(id) => open.get(id) ?? openAtFirst}
          onToggle={(id, isOpen) => setOpen([id], isOpen)}
        />
      )}
      <SessionButton />
    </>
  );
}

function setOpen(ids: readonly string[], open: boolean): void {
  const changed = ids.filter((id) => toggled.peek().get(id) !== open);
  if (changed.length > 0) toggled.value = new Map([...toggled.peek(), ...changed.map((id) => [id, open] as const)]);
}
