import type { Doubt } from '../../../core/intake/meaning/understanding'
import type { Guess, Reading, Setting } from '../../../core/tables/reading'

/** Guesses that no cell can confirm, and whose being wrong would not show in the preview. */
const QUESTIONS: Partial<Record<Setting, (guess: Guess) => string>> = {
  priorities: ({ value }) =>
    value === '1-first'
      ? 'Priority 1 counts most, so the preview gives it the largest weight. Is that what the file means?'
      : 'A larger priority counts more. Is that what the file means?',
  types: ({ value }) =>
    value === 'whole'
      ? 'Many types end in the name of a machine, so their jobs could go to no other. How should the types be read?'
      : 'Without the machine at its end, a type can go to every machine that has done it. How should the types be read?',
}

export function guessDoubts({ guesses }: Reading): Doubt[] {
  return guesses.flatMap((guess) => {
    const { setting, value, chosen, answers } = guess
    const question = QUESTIONS[setting]?.(guess)
    return question ? { about: setting, question, value, chosen, answers } : []
  })
}
