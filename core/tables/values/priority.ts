import { fold, wordIndex } from './words'

/** Each level counts twice as much as the one below it, and a normal job counts as 1. */
const WEIGHTS = wordIndex([
  [0.25, 'lowest verylow trivial sehrniedrig muybaja muitobaixa tresbasse'],
  [0.5, 'low minor niedrig gering baja bajo baixa baixo basse bas faible bassa laag'],
  [
    1,
    `normal medium med standard regular routine default no false nein nao non noturgent mittel media medio
     moyenne moyen normale normaal`,
  ],
  [2, 'high major important hoch wichtig alta alto haute haut elevee importante hoog'],
  [
    4,
    `urgent rush hot asap expedite express highest veryhigh yes true x ja si sim oui eilig eil dringend sehrhoch
     urgente muyalta muitoalta treshaute spoed`,
  ],
  [8, 'critical emergency blocker immediate veryurgent kritisch sofort critica critico critique'],
])

/** The weight of a priority that is given in words, also beside a number as in "2 - High". */
export function priorityWeight(text: string): number | undefined {
  const letters = fold(text).replace(/[^a-z]|priority/g, '')
  return WEIGHTS.get(letters)
}

/** The place of a priority such as "P2" or "B", which counts from the most important. */
export function priorityRank(text: string): number | undefined {
  if (/^[A-E]$/i.test(text)) return text.toUpperCase().charCodeAt(0) - 64
  const [, digit] = /^p(?:rio(?:rity)?)?[ -]?(\d)$/i.exec(text) ?? []
  return digit ? Number(digit) : undefined
}
