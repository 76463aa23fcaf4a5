import type { Kind } from '../shared/words'

export const KINDS: { kind: Kind; label: string; hint: string }[] = [
  { kind: 'shop', label: 'Shop', hint: 'Jobs go to machines, so that orders are ready in time.' },
  { kind: 'network', label: 'Network', hint: 'Requests take paths, so that no link is congested.' },
  { kind: 'share', label: 'Fair share', hint: 'Items go to people, so that everyone does well.' },
]
