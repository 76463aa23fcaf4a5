import type { Words } from '../shared/words'

interface Goal {
  /** An objective's name, or its family where it takes a power. */
  id: 'makespan' | 'norm' | 'maxmin' | 'nash' | 'mean'
  label: string
  hint: string
  power?: { usual: number; min?: number; max?: number; hint: string }
}

const NORM_POWER = {
  usual: 2,
  min: 1,
  hint: '1 counts only the total. The higher, the more the busiest counts.',
}

const GOALS: Record<Words['kind'], Goal[]> = {
  shop: [
    {
      id: 'makespan',
      label: 'Finish the day early',
      hint: 'The last machine stops as soon as it can (makespan).',
    },
    {
      id: 'norm',
      label: 'Keep all loads low',
      hint: 'Weighs total work against evenness (P-norm).',
      power: NORM_POWER,
    },
  ],
  network: [
    {
      id: 'makespan',
      label: 'Relieve the busiest link',
      hint: 'The highest congestion is as low as it can be.',
    },
    {
      id: 'norm',
      label: 'Keep all links clear',
      hint: 'Weighs total traffic against evenness (P-norm).',
      power: NORM_POWER,
    },
  ],
  share: [
    {
      id: 'maxmin',
      label: 'Help the worst off',
      hint: 'The smallest share is as large as it can be (max-min).',
    },
    {
      id: 'nash',
      label: 'Be fair without waste',
      hint: 'A gain of 10% counts the same for everyone (Nash welfare).',
    },
    {
      id: 'mean',
      label: 'Set my own balance',
      hint: 'Between the most value and equal shares (P-mean).',
      power: { usual: -1, max: 1, hint: '1 counts only the total. The lower, the more the worst off count.' },
    },
  ],
}

export function goalsFor({ kind }: Words): Goal[] {
  return GOALS[kind]
}

export function goalOf(objective: string, words: Words): Goal | undefined {
  return goalsFor(words).find(({ id }) => id === objective.split(':')[0])
}

export function objectiveLabel(objective: string, words: Words): string {
  const [, power] = objective.split(':')
  return (goalOf(objective, words)?.label ?? objective) + (power ? ` (P = ${power})` : '')
}
