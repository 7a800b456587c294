import type { ReadonlySignal } from '@preact/signals';
import type { Dialect } from '../../../../shared/page/dialect.ts';
import { type Live, liveResource } from '../../live-resource.ts';
import { localised } from '../../store.ts';

/** The checkout's dialect, so that every part of the editor parses a draft alike. */
export const dialect: ReadonlySignal<Live<Dialect>> = liveResource(() => localised('desk/language/dialect'));
