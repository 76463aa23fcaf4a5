import { z } from 'zod'
import { listMachines, usualCapacity } from '../data/machines'
import { useCase } from '../use-case'

export const trainingUseCases = {
  'training.usualCapacity': useCase(z.void(), ({ store }) => usualCapacity(listMachines(store))),
}
