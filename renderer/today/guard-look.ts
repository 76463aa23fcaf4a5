import type { IconName } from '../shared/icons'
import type { Tone } from '../shared/tone'
import type { AllocationGuardView } from './types'

export const ALLOCATION_GUARD_LOOKS: Record<
  AllocationGuardView['state'],
  { name: string; short: string; phrase: string; tone: Tone | 'neutral'; icon: IconName }
> = {
  following: {
    name: 'Following the model',
    short: 'Following',
    phrase: 'no fallback needed',
    tone: 'good',
    icon: 'shield',
  },
  'at-risk': {
    name: 'At risk of falling back',
    short: 'At risk',
    phrase: 'the plain rule is ahead',
    tone: 'warn',
    icon: 'warn',
  },
  'fallen-back': {
    name: 'Fallen back',
    short: 'Fallen back',
    phrase: 'the plain rule decides',
    tone: 'bad',
    icon: 'bad',
  },
  'no-model': {
    name: 'No model yet',
    short: 'No model',
    phrase: 'the plain rule decides',
    tone: 'neutral',
    icon: 'info',
  },
}

/** On the clock a model may be trained and still not be used, if it did no better than the plain rule. */
export const GUARD_LOOKS: typeof ALLOCATION_GUARD_LOOKS = {
  ...ALLOCATION_GUARD_LOOKS,
  'no-model': { ...ALLOCATION_GUARD_LOOKS['no-model'], name: 'No model in use' },
}
