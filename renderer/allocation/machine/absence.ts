import type { Words } from '../../shared/words'
import type { Lane } from '../../today/types'

/** Why a machine takes no jobs, if it takes none. */
export function absence({ down, retired }: Lane, { kind }: Words): string | undefined {
  if (retired) return 'Retired'
  if (down) return kind === 'share' ? 'Away' : 'Down'
  return undefined
}
