/** Where the writer's desk joins the reader. Its code is fetched only for a writer. */
import { computed, effect, signal } from '@preact/signals';
import type { ComponentChildren, ComponentType } from 'preact';
import type { FactProps, ValueProps } from '../../shared/render/context.ts';
import { isWriter } from './store.ts';

export interface Desk {
  /** By the `view` parameter of the address. Each has the whole window below the header. */
  readonly views: ReadonlyMap<string, ComponentType>;
  readonly HeaderTools: ComponentType;
  /** Beside the breadcrumbs of a guide entry's page. */
  readonly PageTools: ComponentType<{ readonly id: string }>;
  /** Around each value, which is drawn by `children`. */
  readonly ValueSlot: ComponentType<ValueProps & { readonly children: ComponentChildren }>;
  /** Around the text of each fact. */
  readonly FactSlot: ComponentType<FactProps>;
  /** Beside a page, given its text: it fetches what each `FactSlot` shows. */
  readonly FactWatcher: ComponentType<{ readonly source: string }>;
}

const loaded = signal<Desk | undefined>(undefined);

export const desk = computed(() => (isWriter.value ? loaded.value : undefined));

export const deskFailed = signal(false);

effect(() => {
  if (!isWriter.value) return;
  import('./desk/index.ts').then(
    (module) => {
      loaded.value = module.desk;
    },
    () => {
      deskFailed.value = true;
    },
  );
});
