const BLOCK = 1 << 14
const WIDTH = 4
const [NEXT, OPTION, MACHINE, ROW] = [0, 1, 2, 3]

export interface ListedAmount {
  /** -1 for an option without a name. */
  option: number
  machine: number
  load: number
  row: number
}

/** The amounts of all jobs, chained job by job in blocks of typed arrays: 24 bytes a row, in any order. */
export class AmountList {
  private readonly numbers: Int32Array[] = []
  private readonly loads: Float64Array[] = []
  private readonly first: number[] = []
  private readonly last: number[] = []
  private size = 0

  add(job: number, option: number, machine: number, load: number, row: number): void {
    const at = this.size % BLOCK
    if (at === 0) {
      this.numbers.push(new Int32Array(BLOCK * WIDTH))
      this.loads.push(new Float64Array(BLOCK))
    }
    const numbers = this.numbers[this.numbers.length - 1]
    numbers[at * WIDTH + NEXT] = -1
    numbers[at * WIDTH + OPTION] = option
    numbers[at * WIDTH + MACHINE] = machine
    numbers[at * WIDTH + ROW] = row
    this.loads[this.loads.length - 1][at] = load

    const before = this.last[job]
    if (before === undefined) this.first[job] = this.size
    else this.numbers[Math.floor(before / BLOCK)][(before % BLOCK) * WIDTH + NEXT] = this.size
    this.last[job] = this.size++
  }

  of(job: number): ListedAmount[] {
    const amounts: ListedAmount[] = []
    for (let index = this.first[job] ?? -1; index >= 0;) {
      const block = Math.floor(index / BLOCK)
      const [numbers, at] = [this.numbers[block], (index % BLOCK) * WIDTH]
      const load = this.loads[block][index % BLOCK]
      amounts.push({
        option: numbers[at + OPTION],
        machine: numbers[at + MACHINE],
        load,
        row: numbers[at + ROW],
      })
      index = numbers[at + NEXT]
    }
    return amounts
  }
}
