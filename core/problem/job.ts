/** What an option adds to one machine, in true units: minutes, traffic or value. */
export interface Amount {
  machine: string
  load: number
}

/** One way to do a job. It names each machine at most once. Without a name, its machine names it. */
export interface Option {
  name?: string
  amounts: Amount[]
}

export interface Job {
  id: string
  type?: string
  quantity?: number
  options: Option[]
  /** For a job from a work log: the index of the option that was really taken. */
  recorded?: number
}

/** A machine's load counts as (backlog + amounts) / capacity. */
export interface Machine {
  name: string
  capacity: number
  backlog: number
}

export function optionLabel(option: Option): string {
  return option.name ?? option.amounts.map(({ machine }) => machine).join(' + ')
}
