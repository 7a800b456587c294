/** The names that an editor can offer beyond what the renderer's own tables hold. */
import type { Vocabulary } from '../../../shared/protocol/desk.ts';
import { controls } from '../../../shared/render/controls/controls.ts';
import { tags } from '../../../shared/render/tags/tags.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { keyBinds, keysText } from '../../guide/pages/key-binds.ts';
import { controlArguments, controlNames, tagNames } from '../../guide/pages/page-vocabulary.ts';

export function vocabulary(snapshot: Snapshot, locale: string): Vocabulary {
  const argumentsOf = (control: string): Vocabulary['controls'][number]['arguments'] =>
    controlArguments(snapshot, control).map(({ name, required, values }) => {
      const entity = takesEntity(name);
      return { name, required, values: entity ? [] : [...values()], entity };
    });
  const localiser = snapshot.locales.localiser(locale);
  return {
    controls: [...controlNames(snapshot)].flatMap((name) =>
      controls.has(name) ? [] : { name, arguments: argumentsOf(name) },
    ),
    tags: [...tagNames(snapshot)].filter((name) => !tags.has(name)),
    keyBinds: [...keyBinds(snapshot)].map(([action, keys]) => [action, keysText(keys, localiser)]),
  };
}

/** Such an argument's values are searched by name, being too many to list. */
export function takesEntity(argument: string): boolean {
  return argument === 'Entity';
}
