import type { ForecastParameters } from '../forecast/parameters'
import type { SteeringParameters } from './steering/parameters'
import type { WeightsParameters } from './weights/parameters'

/** Parameters to use instead of the defaults. Fitting them and rough replays need it; users do not. */
export interface Tuning {
  steering?: Partial<SteeringParameters>
  weights?: Partial<WeightsParameters>
  forecast?: Partial<ForecastParameters>
}
