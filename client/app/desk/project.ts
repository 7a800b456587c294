/** What several of the desk's screens know about the project. */
import { computed } from '@preact/signals';
import type { Problems, Workspace } from '../../../shared/protocol/desk.ts';
import type { TemplateList } from '../../../shared/protocol/desk-templates.ts';
import type { Spelling } from '../../../shared/tags/data-tag.ts';
import { liveResource } from '../live-resource.ts';
import { session } from '../store.ts';

const isWriter = computed(() => session.value?.role === 'writer');

export const workspace = liveResource<Workspace>(() => (isWriter.value ? 'desk/workspace' : undefined));

export const templates = liveResource<TemplateList>(() => (isWriter.value ? 'desk/templates' : undefined));

export const projectProblems = liveResource<Problems>(() => (isWriter.value ? 'desk/problems' : undefined));

/** The game understands neither the dotted spelling nor our extra formats. */
export const isGame = computed(() => session.value?.kind === 'game');

export const spelling = computed((): Spelling => (isGame.value ? 'attributes' : 'dotted'));
