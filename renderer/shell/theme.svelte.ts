import { MediaQuery } from 'svelte/reactivity'

export type ThemeChoice = 'system' | 'light' | 'dark'

const KEY = 'loadline.theme'

export class Theme {
  private readonly systemIsDark = new MediaQuery('prefers-color-scheme: dark')
  choice = $state<ThemeChoice>('system')

  constructor() {
    const stored = localStorage.getItem(KEY)
    if (stored === 'light' || stored === 'dark') this.choice = stored
    // Before other effects, so that charts read the new tokens.
    $effect.pre(() => void (document.documentElement.dataset.theme = this.current))
  }

  get current(): 'light' | 'dark' {
    if (this.choice !== 'system') return this.choice
    return this.systemIsDark.current ? 'dark' : 'light'
  }

  choose(choice: ThemeChoice): void {
    this.choice = choice
    localStorage.setItem(KEY, choice)
  }
}
