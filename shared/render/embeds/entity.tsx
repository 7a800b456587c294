/** An entity's picture over its caption, with its name and description on hover and focus. */
import { useId } from 'preact/hooks';
import type { EmbedView } from './embed-view.ts';
import { type Picture, PictureView, pictureSheets } from './picture.tsx';

export interface EntityData {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly caption: string;
  /** Without one, a placeholder stands in. */
  readonly picture?: Picture | undefined;
  readonly scale: number;
  /** In CSS order and pixels. */
  readonly margin: readonly number[];
}

export const entityView: EmbedView<EntityData> = {
  View({ data: { id, name, description, caption, picture, scale, margin }, sheetUrl }) {
    const tip = useId();
    return (
      <figure
        class={!caption && margin.every((size) => size <= 0) ? 'pd-entity pd-tile' : 'pd-entity'}
        style={{ margin: margin.map((size) => `${size}px`).join(' ') }}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: focus shows the description, for keyboards and touch
        tabIndex={0}
        aria-describedby={tip}
        data-entity={id}
      >
        {picture ? (
          <PictureView picture={picture} sheetUrl={sheetUrl} scale={scale} label={name} />
        ) : (
          <span class="pd-no-picture">{id}</span>
        )}
        <span class="pd-entity-tip" role="tooltip" id={tip}>
          <strong>{name}</strong> {description}
        </span>
        {caption && <figcaption>{caption}</figcaption>}
      </figure>
    );
  },
  text: ({ name, caption }) =>
    caption && caption.toLowerCase() !== name.toLowerCase() ? `${caption} (${name})` : name,
  sheets: ({ picture }) => pictureSheets(picture),
  prototypes: ({ id }) => [{ kind: 'entity', id }],
};
