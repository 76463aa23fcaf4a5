/** A binary heap that hands out the item that comes first by `compare`. */
export class MinHeap<Item> {
  private readonly items: Item[] = []

  constructor(private readonly compare: (a: Item, b: Item) => number) {}

  push(item: Item): void {
    const { items } = this
    let place = items.length
    while (place > 0 && this.compare(item, items[(place - 1) >> 1]) < 0) {
      items[place] = items[(place - 1) >> 1]
      place = (place - 1) >> 1
    }
    items[place] = item
  }

  pop(): Item | undefined {
    const { items } = this
    const first = items.at(0)
    const last = items.pop()
    if (last === undefined || items.length === 0) return first

    let place = 0
    for (let child = 1; child < items.length; child = 2 * place + 1) {
      if (child + 1 < items.length && this.compare(items[child + 1], items[child]) < 0) child++
      if (this.compare(items[child], last) >= 0) break
      items[place] = items[child]
      place = child
    }
    items[place] = last
    return first
  }
}
