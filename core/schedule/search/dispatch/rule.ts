import type { Dice } from '../base/dice'

/** The settings of a dispatching rule. No one setting suits every shop, so the search tries many. */
export interface Rule {
  /** A job goes to the machine with the least end + thrift × the minutes that it takes there. */
  thrift: number
  /** In mean run times: how much slack makes a job e times less urgent. */
  lookAhead: number
  /** How many minutes of run time a minute of changeover counts as. */
  changeoverAversion: number
  /** How many minutes each minute of an order's later steps is expected to take, waiting included. */
  leadFactor: number
}

export const USUAL_RULE: Rule = { thrift: 3, lookAhead: 3, changeoverAversion: 4, leadFactor: 2 }

/** Each setting is multiplied or divided by up to `spread`. */
export function ruleNear(rule: Rule, spread: number, dice: Dice): Rule {
  const vary = (value: number): number => value * dice.logUniform(1 / spread, spread)
  return {
    thrift: vary(rule.thrift),
    lookAhead: vary(rule.lookAhead),
    changeoverAversion: vary(rule.changeoverAversion),
    leadFactor: vary(rule.leadFactor),
  }
}
