import type { Words } from '../../shared/words'

export function allocationKeys({ job, machine, machines, option, kind }: Words): string[][] {
  return [
    ['N', `Enter a new ${job}`],
    ['Q', 'Go to the recommendation'],
    ['Enter', 'Accept it'],
    ['1 – 9, ↑ ↓', `Pick another ${option}; type a reason if you like, then Enter`],
    ['Esc', 'Go back, or leave a field'],
    ['Ctrl+Enter', 'Assign the whole queue'],
    ['Ctrl+V', 'Paste rows into the queue'],
    ['O', 'Load a file into the queue'],
    ['L', `Go to the ${machines}; ↑ ↓ choose one, and Enter opens it`],
    ...(kind === 'shop' ? [['D', `Mark that ${machine}'s next ${job} as done`]] : []),
    ['F', `Find a ${machine} or ${job}`],
    ['Ctrl+Z, Ctrl+Y', 'Undo, redo'],
    ['G', 'Show the fallback'],
    ['E', 'Export'],
    ['C', 'Close the day'],
  ]
}
