/** A sprite, drawn straight from its sheets: SVG crops, tints and places each layer, and CSS steps its frames. */
import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import type { Sheet } from './embed-view.ts';

/** x, y, width and height, in the sprite's own pixels. */
export type Rectangle = readonly [number, number, number, number];

export interface Picture {
  /** Around all layers; 0,0 is the entity's centre. */
  readonly box: Rectangle;
  /** From the bottom up. */
  readonly layers: readonly PictureLayer[];
}

export interface PictureLayer {
  readonly sheet: Sheet;
  readonly sheetSize: readonly [number, number];
  /** Where the first frame is on the sheet. */
  readonly frame: Rectangle;
  /** An SVG matrix. */
  readonly matrix?: readonly number[];
  /** Red, green, blue and alpha, from 0 to 1, that multiply every pixel. */
  readonly tint?: readonly number[];
  /** For an animation: each frame's x and y on the sheet, and its seconds. */
  readonly frames?: readonly (readonly [number, number, number])[];
}

interface PictureProps {
  readonly picture: Picture;
  readonly sheetUrl: (sheet: Sheet) => string;
  readonly scale?: number;
  /** Without one, the picture is decoration beside its name. */
  readonly label?: string;
}

export function PictureView({ picture: { box, layers }, sheetUrl, scale = 1, label }: PictureProps): ComponentChildren {
  // A filter inside a hidden element is lost to others that refer to it, so each picture has its own.
  const id = useId();
  return (
    <svg
      class="pd-picture"
      viewBox={box.join(' ')}
      width={box[2] * scale}
      height={box[3] * scale}
      role={label ? 'img' : undefined}
      aria-label={label}
      aria-hidden={label ? undefined : true}
    >
      {layers.map((layer, index) => drawLayer(layer, sheetUrl(layer.sheet), `${id}_${index}_${layer.tint?.join('_')}`))}
    </svg>
  );
}

export function pictureSheets(picture: Picture | undefined): Sheet[] {
  return picture?.layers.map(({ sheet }) => sheet) ?? [];
}

function drawLayer(layer: PictureLayer, url: string, filterId: string): ComponentChildren {
  const { frame, sheetSize, matrix, tint, frames } = layer;
  const [, , width, height] = frame;
  return (
    <g transform={matrix && `matrix(${matrix.join(' ')})`}>
      {tint && (
        <filter id={filterId} color-interpolation-filters="sRGB">
          <feColorMatrix values={tint.join(' 0 0 0 0 0 ').concat(' 0')} />
        </filter>
      )}
      <svg x={-width / 2} y={-height / 2} width={width} height={height} viewBox={frame.join(' ')} aria-hidden="true">
        <g style={frames && animation(frames, 0)}>
          <image
            href={url}
            width={sheetSize[0]}
            height={sheetSize[1]}
            filter={tint && `url(#${filterId})`}
            style={frames && animation(frames, 1)}
          />
        </g>
      </svg>
    </g>
  );
}

/** The keyframes move the sheet by one pixel; an easing of flat steps multiplies that into each frame's place. */
function animation(frames: NonNullable<PictureLayer['frames']>, axis: 0 | 1): string | undefined {
  const places = frames.map((frame) => frame[axis] - (frames[0]?.[axis] ?? 0));
  if (places.every((place) => place === 0)) return undefined;
  const total = frames.reduce((sum, [, , seconds]) => sum + seconds, 0);
  let percent = 0;
  const steps = frames.map(([, , seconds], index) => {
    const start = percent;
    percent += (seconds / total) * 100;
    return `${places[index]} ${+start.toFixed(2)}% ${+percent.toFixed(2)}%`;
  });
  return `animation:pd-frames-${'xy'[axis]} ${+total.toFixed(3)}s linear(${steps}) infinite`;
}
