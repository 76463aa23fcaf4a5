import { fold, wordIndex } from './words'

/** How far an order has come. One that is under way is still open. */
export type OrderState = 'open' | 'done' | 'cancelled'

const STATES = wordIndex<OrderState>([
  [
    'open',
    `open new draft confirmed planned released pending ready proposed approved submitted scheduled notstarted started
     inprogress inprocess workinprogress materialtransferred onhold waitingforanotherwo waitingforcomponents offen
     geplant freigegeben inarbeit abierta abierto pendiente planificada encurso aberta aberto emandamento ouvert
     planifie encours`,
  ],
  [
    'done',
    `done finished completed complete closed toclose delivered shipped erledigt fertig abgeschlossen terminada
     terminado cerrada cerrado concluida concluido encerrada termine cloture`,
  ],
  ['cancelled', 'cancelled canceled cancel storniert cancelada cancelado anulada anulado annule'],
])

export function orderState(text: string): OrderState | undefined {
  return STATES.get(fold(text).replace(/[^a-z]/g, ''))
}
