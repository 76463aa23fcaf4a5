import type { Choices } from '../../tables/choices'
import { ANSWERS } from '../../tables/findings'
import type { Doubt } from './understanding'

type Matter = 'stops' | 'steps' | 'bookings'

/** The user's answer where there is one, and otherwise the guess. */
export function doubtAbout<About extends Matter>(
  about: About,
  choices: Choices,
  guess: NonNullable<Choices[About]>,
  question: string,
): Doubt {
  const choice = choices[about]
  return { about, question, value: choice ?? guess, chosen: choice !== undefined, answers: ANSWERS[about] }
}
