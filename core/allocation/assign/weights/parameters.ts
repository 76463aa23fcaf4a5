import { byHand, fitted, type ValuesOf } from '../../../problem/parameters'

/** The constants of the policy `weights`. docs/steering.md has the equations, under these names. */
export const WEIGHTS_PARAMETERS = {
  /** The quantile of the day's length that the rule counts on. Below ½, it levels the loads a little early. */
  lengthQuantile: fitted(0.35, 0.05, 0.8),
  /** The temperature, in job sizes, when no job follows. */
  finalTemperature: fitted(0.2, 0.02, 5),
  /** What it gains for each root of the jobs to come, as the spread of a sum of random jobs does. */
  noiseTemperature: fitted(0.36, 0.03, 3),
  /** Scales it when maximising. */
  maximisingTemperature: fitted(2.1, 0.2, 10),
  /** No weight is below this multiple of the mean. A machine that is idle on a mean day may be busy today. */
  leastWeight: fitted(0.67, 0.03, 1),
  /** On ordered days, how far a machine's load is judged against what α would have given it of today's jobs. */
  tracking: fitted(0.3, 0.05, 1),
  /** Added to a job's lift at every stage, so that no single job rules a stage out. */
  leastLift: fitted(0.045, 0.002, 1),
  /** Powers up to this are used as they are. Higher ones become a softmax while the day is young. */
  highestPlainPower: byHand(4, 2, 100),
  /** The history's job size counts as this many of today's jobs. */
  jobSizeWorth: byHand(50, 1, 10_000),
}

export type WeightsParameters = ValuesOf<typeof WEIGHTS_PARAMETERS>
