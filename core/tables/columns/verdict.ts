import type { Layout } from '../choices'
import type { Mapping } from './mapping'

/** A layout with the reason for it, or the layouts that it may be with the reason for doubt. */
export type Verdict = [layout: Layout | readonly Layout[], reason: string]

/** The table's columns as they would be mapped in a layout. */
export type Tried = (layout: Layout) => Mapping
