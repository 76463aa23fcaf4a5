import type { LostTime } from '../reading'
import { fold, wordIndex } from './words'

export type Activity = LostTime | 'work'

/** Words that mean the same in a column of statuses and in a column of types. */
const PLAIN = wordIndex<Activity>([
  [
    'changeover',
    `changeover changeovers setup makeready toolchange moldchange mouldchange diechange rusten ruesten rustzeit
     umrusten umruesten umrustung einrichten werkzeugwechsel cambio cambioformato cambiomolde preparacion troca
     trocamolde preparacao reglage changement changementserie attrezzaggio omstellen ombouw przezbrojenie
     colourchange colorchange formatchange sizechange productchange jobchange orderchange materialchange rollchange
     washup washdown cleandown
     platechange farbwechsel formatwechsel produktwechsel auftragswechsel cambiocolor trocacor trocaferramenta`,
  ],
  [
    'stop',
    `stop stops stopped stoppage down downtime breakdown idle pause paused break lunch stillstand storung stoerung
     ausfall parada parado paro averia avaria arret panne fermo guasto storing stilstand awaria postoj przestoj`,
  ],
  [
    'scrap',
    'scrap scrapped reject rejects waste ausschuss refugo sucata merma chatarra rechazo rebut scarto afkeur',
  ],
])

/** Words that are as likely the name of real work, such as a repair, unless they stand in a column of statuses. */
const AS_STATUS = wordIndex<Activity>([
  [
    'stop',
    `maintenance repair cleaning waiting wait fault failure jam off offline blocked starved wartung instandhaltung
     reparatur reinigung warten mantenimiento limpieza espera manutencao limpeza entretien nettoyage attente
     manutenzione onderhoud`,
  ],
  [
    'work',
    `run running production producing productive work working operating good ok done completed complete finished
     closed produktion fertigung bearbeitung lauft betrieb fertig fabricacion fabricacao fabrication produccion marcha producao produzindo trabajo
     terminado concluido marche termine produzione lavoro productie produkcja praca`,
  ],
])

const wordsIn = (text: string): string[] => fold(text).match(/[a-z]+/g) ?? []
const isLink = (word: string): boolean => /^(?:de|do|di|of)$/.test(word)

/** Whether a stop's words say that the machine could have run, and had no work or nobody at it. */
export function isIdling(text: string): boolean {
  return /\b(?:idle|pause|paused|break|lunch|waiting|wait|starved|blocked|off|warten|espera|attente)\b/.test(
    fold(text),
  )
}

/** What a type says of its row. All of it must say so, since a "Door stop" is a product. */
export function kindOfType(text: string): Activity | undefined {
  const words = wordsIn(text).filter((word) => !isLink(word))
  if (/^(?:change-? ?over|(?:um)?ru?e?sten|set-? ?up.* (?:to|from))\b/.test(fold(text))) return 'changeover'
  return /\d/.test(text) ? undefined : PLAIN.get(words.join(''))
}

/** What a status says of its row, by any of its words: "Unplanned stop", "Stop - tool change". */
export function kindOfStatus(text: string): Activity | undefined {
  const words = wordsIn(text)
  const keys = [...words, ...words.slice(1).map((word, at) => words[at] + word)]
  const kinds = keys.map((key) => PLAIN.get(key) ?? AS_STATUS.get(key))
  const kind = (['changeover', 'scrap', 'stop', 'work'] as const).find((kind) => kinds.includes(kind))
  const isDenied = words.some((word) => /^(?:no|not|non|nao|sin|sem|kein|keine)$/.test(word))
  return kind === 'work' && isDenied ? undefined : kind
}
