/** What every screen knows: the visitor's role, the language and the tree, each kept current. */
import { computed, effect, signal } from '@preact/signals';
import { findCulture } from '../../shared/format/cultures.ts';
import type { Session } from '../../shared/protocol/data.ts';
import type { GuideTree } from '../../shared/protocol/guide.ts';
import { siteTree } from '../../shared/site/site.ts';
import { client } from './connection.ts';
import { liveResource } from './live-resource.ts';
import { recall, remember } from './storage.ts';

export { contentVersion, data, status } from './connection.ts';

const remembered = new URLSearchParams(location.search).get('locale') ?? recall('localStorage', 'locale');

/** Undefined follows the project's default. */
const chosenLocale = signal(typeof remembered === 'string' ? remembered : undefined);

export const liveSession = liveResource<Session>(() => 'session');
export const liveTree = liveResource<GuideTree>(() => localised('guide'));

export const session = computed(() => liveSession.value.data);
export const isWriter = computed(() => session.value?.role === 'writer');
const fetchedTree = computed(() => liveTree.value.data);
export const tree = computed(() => fetchedTree.value && siteTree(fetchedTree.value));
export const locale = computed(() => tree.value?.locale ?? chosenLocale.value ?? session.value?.locale ?? 'en-US');

export function chooseLocale(choice: string): void {
  chosenLocale.value = choice;
  remember('localStorage', 'locale', choice);
}

/** Asks an API path for the reader's language. */
export function localised(path: string): string {
  const choice = chosenLocale.value;
  return choice === undefined ? path : `${path}${path.includes('?') ? '&' : '?'}locale=${encodeURIComponent(choice)}`;
}

// The language may have been chosen while another project was served at this address.
effect(() => {
  const { data, error } = liveTree.value;
  if (error?.status === 400 || (data && !data.locales.includes(data.locale))) chosenLocale.value = undefined;
});

effect(() => {
  document.documentElement.lang = locale.value || 'en';
  client.setLocale(findCulture(locale.value)?.name);
});
