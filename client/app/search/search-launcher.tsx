/** The live reader's search. The dialog opens at once; the engine and the text to search are fetched on first use. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { memoize } from '../../../shared/memoize.ts';
import type { SearchDocument } from '../../../shared/protocol/guide.ts';
import { SearchButton } from '../../../shared/site/frame.tsx';
import type { SearchIndex } from '../../../shared/site/search-index.ts';
import { useLive } from '../live-resource.ts';
import { pageUrl } from '../router.ts';
import { localised } from '../store.ts';
import { t } from '../strings.ts';
import { SearchDialog } from './search-dialog.tsx';
import { onSearchShortcut } from './shortcut.ts';

type IndexOf = (documents: readonly SearchDocument[]) => SearchIndex;

interface LiveSearchProps {
  /** Undefined until the engine has loaded. */
  readonly indexOf: IndexOf | 'failed' | undefined;
  onClose(): void;
}

export function SearchLauncher(): JSX.Element {
  const [open, setOpen] = useState(false);
  // Held here, so that the index outlasts the dialog.
  const [indexOf, setIndexOf] = useState<LiveSearchProps['indexOf']>();
  useEffect(() => onSearchShortcut(() => setOpen(true)), []);
  useEffect(() => {
    if (!open || typeof indexOf === 'function') return;
    loadEngine().then(
      (loaded) => setIndexOf(() => loaded),
      () => setIndexOf('failed'),
    );
  }, [open]);
  return (
    <>
      <SearchButton t={t} onClick={() => setOpen(true)} />
      {open && <LiveSearch indexOf={indexOf} onClose={() => setOpen(false)} />}
    </>
  );
}

async function loadEngine(): Promise<IndexOf> {
  const engine = await import('../../../shared/site/search-index.ts');
  return memoize((documents: readonly SearchDocument[]) => new engine.SearchIndex(documents));
}

function LiveSearch({ indexOf, onClose }: LiveSearchProps): JSX.Element {
  const { data, error } = useLive<{ documents: SearchDocument[] }>(localised('guide/search'));
  const index = data && typeof indexOf === 'function' ? indexOf(data.documents) : undefined;
  return (
    <SearchDialog t={t} index={index} failed={!!error || indexOf === 'failed'} linkTo={pageUrl} onClose={onClose} />
  );
}
