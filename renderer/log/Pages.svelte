<!-- @component Turns the pages of a list that is read a page at a time. -->
<script lang="ts" module>
  export const PAGE = 100
</script>

<script lang="ts">
  import Button from '../shared/Button.svelte'
  import { formatNumber } from '../shared/format'

  interface Props {
    offset: number
    total: number
    /** What the buttons are called, such as "Newer" and "Older". */
    back: string
    on: string
  }
  let { offset = $bindable(), total, back, on }: Props = $props()

  const last = $derived(Math.min(total, offset + PAGE))
</script>

<div class="row small">
  <span class="muted" role="status">
    {formatNumber(offset + 1, 0)}–{formatNumber(last, 0)} of {formatNumber(total, 0)}
  </span>
  <Button small icon="left" label={back} disabled={offset === 0} onclick={() => (offset -= PAGE)} />
  <Button small icon="right" label={on} disabled={last === total} onclick={() => (offset += PAGE)} />
</div>

<style>
  div {
    justify-content: flex-end;
  }
</style>
