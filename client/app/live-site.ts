/** The live app as the frame's host. */
import { computed } from '@preact/signals';
import type { Site } from '../../shared/site/site.ts';
import { pageUrl } from './router.ts';
import { tree } from './store.ts';
import { t } from './strings.ts';

export const site = computed(
  (): Site | undefined => tree.value && { tree: tree.value, t, homeUrl: './', linkTo: pageUrl },
);
