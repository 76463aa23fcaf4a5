import type { IconName } from '../shared/icons'
import type { Tone } from '../shared/tone'
import type { Guard } from './types'

export const GUARD_LOOKS: Record<
  Guard['state'],
  { name: string; short: string; tone: Tone | 'neutral'; icon: IconName }
> = {
  following: { name: 'Following the model', short: 'Following', tone: 'good', icon: 'shield' },
  'at-risk': { name: 'At risk of falling back', short: 'At risk', tone: 'warn', icon: 'warn' },
  'fallen-back': { name: 'Fallen back', short: 'Fallen back', tone: 'bad', icon: 'bad' },
  'no-model': { name: 'No model yet', short: 'No model', tone: 'neutral', icon: 'info' },
}
