/** A binary heap. `comesFirst` must be a strict order. */
export class MinHeap<Item> {
  private readonly items: Item[] = [];
  private readonly comesFirst: (a: Item, b: Item) => boolean;

  constructor(comesFirst: (a: Item, b: Item) => boolean) {
    this.comesFirst = comesFirst;
  }

  get first(): Item | undefined {
    return this.items[0];
  }

  push(item: Item): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && this.comesFirst(item, items[(at - 1) >> 1]); at = (at - 1) >> 1)
      items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  pop(): Item | undefined {
    const { items } = this;
    const first = items[0];
    const item = items.pop()!;
    if (items.length > 0) this.replaceFirst(item);
    return first;
  }

  /** A `pop` and a `push` in one. */
  replaceFirst(item: Item): void {
    const { items } = this;
    let at = 0;
    for (let child = 1; child < items.length; at = child, child = 2 * at + 1) {
      if (child + 1 < items.length && this.comesFirst(items[child + 1], items[child])) child++;
      if (!this.comesFirst(items[child], item)) break;
      items[at] = items[child];
    }
    items[at] = item;
  }
}
