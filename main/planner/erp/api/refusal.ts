import { InputError } from '../../../../core/problem/input-error'

/** A request that the API turns down, with its HTTP status and the field at fault, if it is one field. */
export class ApiRefusal extends InputError {
  constructor(
    readonly status: number,
    cause: string,
    remedy: string,
    readonly field?: string,
  ) {
    super(cause, remedy)
  }
}

/** Runs `work`, and reports any refusal as a fault in this field of the request. */
export function blaming<Result>(field: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new ApiRefusal(400, error.fault.cause, error.fault.remedy, field)
  }
}
