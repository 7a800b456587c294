/** An entity's sprite. Those that come into sight together are fetched together. */
import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Pictures } from '../../../../shared/protocol/desk.ts';
import { type Picture, PictureView } from '../../../../shared/render/embeds/picture.tsx';
import { sheetUrl } from '../../live-page.tsx';
import { contentVersion } from '../../store.ts';
import { ask } from '../ask.ts';

interface Slot {
  readonly id: string;
  readonly picture: Signal<Picture | null>;
  /** The version of the content that it was last asked for. */
  version?: number | undefined;
}

const mostKept = 2000;
const mostAsked = 200;
const gatherMilliseconds = 40;
const slots = new Map<string, Slot>();
const wanted = new Map<object, Slot>();
let gathering: number | undefined;

export function EntityPicture({ id }: { readonly id: string }): JSX.Element {
  const slot = slotFor(id);
  const version = contentVersion.value;
  useEffect(() => {
    if (slot.version === version) return;
    const ticket = {};
    wanted.set(ticket, slot);
    if (gathering === undefined) gathering = window.setTimeout(fetchWanted, gatherMilliseconds);
    return () => void wanted.delete(ticket);
  }, [slot, version]);
  const picture = slot.picture.value;
  return <span class="desk-picture">{picture && <PictureView picture={picture} sheetUrl={sheetUrl} />}</span>;
}

function slotFor(id: string): Slot {
  const slot = slots.get(id) ?? { id, picture: signal(null) };
  slots.delete(id);
  slots.set(id, slot);
  const [oldest = ''] = slots.keys();
  if (slots.size > mostKept) slots.delete(oldest);
  return slot;
}

async function fetchWanted(): Promise<void> {
  const batch = [...new Set(wanted.values())].slice(-mostAsked);
  const version = contentVersion.peek();
  wanted.clear();
  // Without its picture a row still has its name, and the next reload asks again.
  const answer = await ask<Pictures>('desk/pictures', { ids: batch.map(({ id }) => id) }).catch(() => undefined);
  for (const [index, picture] of answer?.pictures.entries() ?? []) {
    const slot = batch[index] as Slot;
    slot.version = version;
    slot.picture.value = picture;
  }
  gathering = wanted.size > 0 ? window.setTimeout(fetchWanted, gatherMilliseconds) : undefined;
}
