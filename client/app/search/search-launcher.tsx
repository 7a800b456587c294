/** The live reader's search. The dialog opens at once; the engine and the text to search are fetched on first use. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { SearchDocument } from '../../../shared/protocol/guide.ts';
import { SearchButton } from '../../../shared/site/frame.tsx';
import { useLive } from '../live-resource.ts';
import { pageUrl } from '../router.ts';
import { localised } from '../store.ts';
import { t } from '../strings.ts';
import { SearchDialog } from './search-dialog.tsx';
import { onSearchShortcut } from './shortcut.ts';

type Engine = typeof import('../../../shared/site/search-index.ts');

export function SearchLauncher(): JSX.Element {
  const [open, setOpen] = useState(false);
  useEffect(() => onSearchShortcut(() => setOpen(true)), []);
  return (
    <>
      <SearchButton t={t} onClick={() => setOpen(true)} />
      {open && <LiveSearch onClose={() => setOpen(false)} />}
    </>
  );
}

function LiveSearch({ onClose }: { onClose(): void }): JSX.Element {
  const { data, error } = useLive<{ documents: SearchDocument[] }>(localised('guide/search'));
  const [engine, setEngine] = useState<Engine | 'failed'>();
  useEffect(() => void import('../../../shared/site/search-index.ts').then(setEngine, () => setEngine('failed')), []);
  const index = data && typeof engine === 'object' ? engine.searchIndexOf(data.documents) : undefined;
  return (
    <SearchDialog t={t} index={index} failed={!!error || engine === 'failed'} linkTo={pageUrl} onClose={onClose} />
  );
}
