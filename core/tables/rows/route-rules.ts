import { groupBy } from '../../problem/group-by'
import type { Mapping } from '../columns/mapping'
import { BadRow } from '../findings'
import { afterText, namesIn } from '../../problem/after'
import { Links } from '../links'
import type { RateRow } from '../reading'
import { quote, type Cell } from '../sheet'
import type { Amounts } from './amounts'
import type { RowReader } from './row-reader'
import { afterReader, joinRules, transferReader, waitReader } from './rules'

type Rules = Pick<RateRow, 'wait' | 'transfer' | 'after'>
type Step = Pick<RateRow, 'type' | 'step' | 'row'>

const keyOf = ({ type, step }: Omit<Step, 'row'>): string => `${type}\n${step}`

/** What a table of rates says of each step as a whole, in whichever of its machines' rows. */
export class RouteRules {
  private readonly steps = new Map<string, Step & { stepName: string; rules: Rules }>()
  private readonly read: ((cells: Cell[]) => Rules) | undefined

  constructor(
    private readonly mapping: Mapping,
    amounts: Amounts,
  ) {
    if (!mapping.has('wait') && !mapping.has('transfer') && !mapping.has('after')) return
    const waitOf = waitReader(mapping, amounts)
    const transferOf = transferReader(amounts, mapping.column('transfer'))
    const afterOf = afterReader(mapping.column('after'))
    this.read = (cells) => ({ wait: waitOf(cells), transfer: transferOf(cells), after: afterOf(cells) })
  }

  add(cells: Cell[], step: Step): void {
    if (!this.read) return
    const given = this.read(cells)
    const known = this.steps.get(keyOf(step)) ?? {
      ...step,
      stepName: this.mapping.text(cells, 'step'),
      rules: {},
    }
    const what = `${step.step === undefined ? '' : `step ${step.step} of `}${quote(step.type)}`
    if (given.after !== undefined) known.row = step.row
    joinRules(this.mapping, known.rules, given, what)
    this.steps.set(keyOf(step), known)
  }

  of(step: Step): Rules {
    return this.steps.get(keyOf(step))?.rules ?? {}
  }

  /** The rates, each with its step's rules, and with `after` in step numbers. */
  finish(rates: RateRow[], reject: Parameters<RowReader['finish']>[0]): RateRow[] {
    if (!this.read) return rates
    for (const [type, route] of groupBy(this.steps.values(), (step) => step.type)) {
      const links = new Links(route.map((step) => ({ ...step, id: type, order: type })))
      for (const { rules, row, step } of route) {
        if (rules.after === undefined) continue
        const numbers = namesIn(rules.after).flatMap((name) => {
          const { jobs, isStep } = links.find({ id: type, order: type }, name)
          if (isStep && jobs[0].step !== step) return String(jobs[0].step)
          const cause = `${quote(name)} is not another step of ${quote(type)}.`
          const remedy = 'Name the steps that it waits for, as in "10;20", or write "-" for none.'
          return new BadRow(cause, remedy, this.mapping.column('after'))
        })
        const bad = numbers.find((number) => typeof number !== 'string')
        if (bad) reject(row, bad)
        // If the bad row is skipped, its step falls back on the usual link.
        if (bad) delete rules.after
        else rules.after = afterText(numbers.map(String))
      }
    }
    return rates.map((rate) => ({ ...rate, ...this.of(rate) }))
  }
}
