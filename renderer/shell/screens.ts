import type { Component } from 'svelte'
import Data from '../data/Data.svelte'
import Erp from '../erp/Erp.svelte'
import Import from '../importing/Import.svelte'
import Log from '../log/Log.svelte'
import type { Screen } from '../shared/shell'
import Today from './Today.svelte'
import Training from '../training/Training.svelte'

/** In the order of the navigation, and of their shortcuts. */
export const SCREENS: { id: Screen; label: string; component: Component }[] = [
  { id: 'today', label: 'Today', component: Today },
  { id: 'log', label: 'Log', component: Log },
  { id: 'training', label: 'Training', component: Training },
  { id: 'data', label: 'Data', component: Data },
  { id: 'import', label: 'Import', component: Import },
  { id: 'erp', label: 'ERP', component: Erp },
]
