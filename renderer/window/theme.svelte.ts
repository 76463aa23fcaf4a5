import { on } from 'svelte/events'

type ThemeChoice = 'system' | 'light' | 'dark'

const KEY = 'loadline-theme'
const YEAR_SECONDS = 365 * 24 * 3600

// A browser keeps storage by port, and the port changes with each start, but it keeps cookies by host.
// The desktop window's own scheme has storage and no cookies.
function recalled(): string | null {
  return new RegExp(`${KEY}=(\\w+)`).exec(document.cookie)?.[1] ?? localStorage.getItem(KEY)
}

function remember(choice: ThemeChoice): void {
  document.cookie = `${KEY}=${choice}; path=/; max-age=${YEAR_SECONDS}; samesite=strict`
  localStorage.setItem(KEY, choice)
}

export class Theme {
  private systemIsDark = $state(false)
  choice = $state<ThemeChoice>('system')

  constructor() {
    // Read once and then told: a read of `matches` just after a change can swallow Chromium's event.
    const system = matchMedia('(prefers-color-scheme: dark)')
    this.systemIsDark = system.matches
    $effect(() => on(system, 'change', ({ matches }) => (this.systemIsDark = matches)))
    const stored = recalled()
    if (stored === 'light' || stored === 'dark') this.choice = stored
    // Before other effects, so that charts read the new tokens.
    $effect.pre(() => void (document.documentElement.dataset.theme = this.current))
  }

  get current(): 'light' | 'dark' {
    if (this.choice !== 'system') return this.choice
    return this.systemIsDark ? 'dark' : 'light'
  }

  choose(choice: ThemeChoice): void {
    this.choice = choice
    remember(choice)
  }
}
