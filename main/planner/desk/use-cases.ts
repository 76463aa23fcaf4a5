import { assigningUseCases } from './assigning'
import { changeUseCases } from './changes'
import { dayUseCases } from './days'
import { loadingUseCases } from './load-file'
import { replanUseCases } from './replan'
import { switchUseCases } from './switching'
import { viewUseCases } from './views'

export const deskUseCases = {
  ...viewUseCases,
  ...assigningUseCases,
  ...loadingUseCases,
  ...changeUseCases,
  ...replanUseCases,
  ...dayUseCases,
  ...switchUseCases,
}
