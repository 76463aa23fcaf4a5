export type DataTab = 'machines' | 'run-times' | 'shifts' | 'changeovers' | 'days' | 'imports' | 'settings'

const KEY = 'data-tab'

/** The Data screen opens on this tab next. */
export function rememberDataTab(tab: DataTab): void {
  sessionStorage.setItem(KEY, tab)
}

export function lastDataTab(): string | null {
  return sessionStorage.getItem(KEY)
}
