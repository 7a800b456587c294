/** Which guide entry the address names, and its page. */
import { computed } from '@preact/signals';
import type { PagePayload } from '../../shared/protocol/guide.ts';
import { firstEntryId } from '../../shared/site/site.ts';
import { liveResource } from './live-resource.ts';
import { route } from './router.ts';
import { localised, tree } from './store.ts';

/** A desk view that names no page has none. */
export const currentId = computed(() => {
  const { params } = route.value;
  return params.get('page') ?? (tree.value && !params.has('view') ? firstEntryId(tree.value) : undefined);
});

export const currentPage = liveResource<PagePayload>(() => {
  const id = currentId.value;
  const wanted = id !== undefined && !route.value.params.has('view');
  return wanted ? localised(`guide/page?${new URLSearchParams({ id })}`) : undefined;
});
