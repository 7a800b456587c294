/** A scrolling list that draws only the rows in sight, so that its length costs nothing. */
import type { ComponentChildren, HTMLAttributes, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface VirtualRowsProps<Row>
  extends Pick<HTMLAttributes<HTMLDivElement>, 'id' | 'role' | 'tabIndex' | 'aria-label' | 'aria-activedescendant'> {
  readonly rows: readonly Row[];
  /** Of every row, in rem. */
  readonly rowHeight: number;
  /** A row to bring into sight whenever this changes. It is drawn even when scrolled away. */
  readonly current?: number | undefined;
  /** The list goes back to its top whenever this changes. */
  readonly subject?: unknown;
  /** Gives one keyed element, which must take `style`. */
  draw(row: Row, index: number, style: string): ComponentChildren;
}

const spareRows = 8;

export function VirtualRows<Row>(props: VirtualRowsProps<Row>): JSX.Element {
  const { rows, rowHeight, current = -1, subject, draw, ...attributes } = props;
  const ref = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  const [count, setCount] = useState(0);
  const pixels = (): number => rowHeight * Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const measure = (): void => {
    setFirst(Math.floor((ref.current?.scrollTop ?? 0) / pixels()));
    setCount(Math.ceil((ref.current?.clientHeight ?? 0) / pixels()));
  };

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => ref.current?.scrollTo(0, 0), [subject]);
  useLayoutEffect(() => {
    const list = ref.current;
    if (list && current >= 0) {
      const top = current * pixels();
      const nearest = Math.max(Math.min(list.scrollTop, top - pixels()), top + pixels() - list.clientHeight);
      const isFar = Math.abs(nearest - list.scrollTop) > list.clientHeight;
      list.scrollTop = isFar ? top - list.clientHeight / 3 : nearest;
    }
    measure();
  }, [current, subject, count]);

  const from = Math.max(first - spareRows, 0);
  const shown = Array.from(rows.slice(from, first + count + spareRows), (_, offset) => from + offset);
  if (current >= 0 && current < rows.length && !shown.includes(current)) shown.push(current);
  return (
    <div
      ref={ref}
      class="desk-rows"
      style={`--rows-height:${rows.length * rowHeight}rem`}
      onScroll={measure}
      {...attributes}
    >
      {shown.map((index) => draw(rows[index] as Row, index, `top:${index * rowHeight}rem;height:${rowHeight}rem`))}
    </div>
  );
}
