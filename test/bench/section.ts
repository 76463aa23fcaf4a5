/** One table of the benchmark. `npm run bench -- NAME` runs it alone. */
export interface Section {
  name: string
  title: string
  /** The header row, then the rows. */
  run(): Promise<string[][]>
}
