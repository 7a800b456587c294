/** Fetches the editor, and CodeMirror with it, the first time that it is opened. */
import { signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Failed, Loading } from '../../states.tsx';
import { addStrings } from '../../strings.ts';
import english from './strings/en-US.ftl?raw';
import russian from './strings/ru-RU.ftl?raw';

addStrings({ 'en-US': english, 'ru-RU': russian });

const loaded = signal<ComponentType | 'failed' | undefined>(undefined);

export function EditorLoader(): JSX.Element {
  useEffect(() => {
    import('./editor-screen.tsx')
      .then(
        ({ EditorScreen }) => EditorScreen,
        () => 'failed' as const,
      )
      .then((result) => {
        loaded.value = result;
      });
  }, []);
  const Screen = loaded.value;
  if (Screen === 'failed') return <Failed error={undefined} />;
  return Screen ? <Screen /> : <Loading />;
}
