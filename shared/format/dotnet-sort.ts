/**
 * Sorts as `Array.Sort` does. That sort is not stable, and where it leaves equal items decides which of an enum's
 * synonyms gets printed. Its heap sort, which only contrived input reaches, is left out.
 */

const longestInsertionSort = 16;

export function dotNetSort<Item>(unsorted: readonly Item[], keyOf: (item: Item) => bigint): Item[] {
  const items = [...unsorted];
  const key = (index: number): bigint => keyOf(items[index] as Item);
  const swap = (a: number, b: number): void => {
    [items[a], items[b]] = [items[b] as Item, items[a] as Item];
  };
  const orderThree = (a: number, b: number, c: number): void => {
    if (key(a) > key(b)) swap(a, b);
    if (key(a) > key(c)) swap(a, c);
    if (key(b) > key(c)) swap(b, c);
  };
  const insertionSort = (first: number, last: number): void => {
    for (let next = first + 1; next <= last; next++) {
      for (let at = next; at > first && key(at - 1) > key(at); at--) swap(at - 1, at);
    }
  };
  const partition = (first: number, last: number): number => {
    const middle = (first + last) >> 1;
    orderThree(first, middle, last);
    const pivot = key(middle);
    swap(middle, last - 1);
    let left = first;
    let right = last - 1;
    while (left < right) {
      while (key(++left) < pivot);
      while (key(--right) > pivot);
      if (left < right) swap(left, right);
    }
    swap(left, last - 1);
    return left;
  };
  const ranges: [first: number, last: number][] = [[0, items.length - 1]];
  for (const [first, last] of ranges) {
    if (last - first === 2) orderThree(first, first + 1, last);
    else if (last - first < longestInsertionSort) insertionSort(first, last);
    else {
      const pivotAt = partition(first, last);
      ranges.push([first, pivotAt - 1], [pivotAt + 1, last]);
    }
  }
  return items;
}
