import { expect, it } from 'vitest'
import { usualSequence } from '../../../core/estimate/usual-sequence'

const usual = (words: string) => usualSequence(words.split(' ').map((word) => [...word])).sequence.join('')

it.each([
  ['the more frequent of two variants', 'axc ayc axc ayc axc', 'axc'],
  ['one of many variants, rather than none', 'avc awc axc ayc azc', 'avc'],
  ['the usual order, though the only whole sequence is odd', 'dacb abc abd acd bcd', 'abcd'],
  ['no rework, though the only whole sequence has it', 'abrcd abc abd acd bcd abc bcd', 'abcd'],
])('gives %s', (_, words, expected) => expect(usual(words)).toBe(expected))
