import { nameKey } from '../../core/problem/names'

export const PAGE_SIZE = 100

/** A long list, searched and shown a page at a time. */
export class Listing<Item> {
  search = $state('')
  private turned = $state({ search: '', page: 0 })
  readonly found: Item[]

  constructor(items: () => Item[] | undefined, textOf: (item: Item) => string) {
    this.found = $derived.by(() => {
      const sought = nameKey(this.search)
      return (items() ?? []).filter((item) => !sought || nameKey(textOf(item)).includes(sought))
    })
  }

  /** A new search starts on its first page, and a list that shrinks keeps a page that exists. */
  get page(): number {
    const last = Math.max(0, Math.ceil(this.found.length / PAGE_SIZE) - 1)
    return this.turned.search === this.search ? Math.min(this.turned.page, last) : 0
  }

  set page(page: number) {
    this.turned = { search: this.search, page }
  }

  get shown(): Item[] {
    return this.found.slice(this.page * PAGE_SIZE, (this.page + 1) * PAGE_SIZE)
  }
}
