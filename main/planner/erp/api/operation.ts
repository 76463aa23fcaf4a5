import type { z } from 'zod'
import type { Context } from '../../context'
import type { DeskLink } from '../desk/link'

interface Call<Input> {
  context: Context
  link: DeskLink
  /** What stands for {id} in the path. */
  id: string
  input: Input
}

/** One entry of the API. Its schemas check the request, cut the answer to shape, and make the OpenAPI file. */
export interface Operation<
  Input extends z.ZodObject = z.ZodObject,
  Answer extends z.ZodObject = z.ZodObject,
> {
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE'
  path: string
  summary: string
  /** The body of a POST or a PATCH, and otherwise the query. */
  input: Input
  answer: Answer
  /** Whether an answer is of something new, and so has the status 201. */
  isCreated?(answer: z.input<Answer>): boolean
  run(call: Call<z.output<Input>>): Promise<z.input<Answer>>
}

export function operation<Input extends z.ZodObject, Answer extends z.ZodObject>(
  described: Operation<Input, Answer>,
): Operation {
  return described as unknown as Operation
}

export const hasBody = ({ method }: Operation): boolean => method === 'POST' || method === 'PATCH'
