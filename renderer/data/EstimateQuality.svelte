<script lang="ts">
  import type { HeldOutError } from '../../core/estimate/run-times'
  import { formatCount, formatMinutes } from '../shared/format'
  import Notice from '../shared/Notice.svelte'

  let { error, fromLog }: { error: HeldOutError | null; fromLog: boolean } = $props()
</script>

{#if fromLog}
  <Notice>
    <span class="small">
      These times are estimates from your work log.
      {#if error}
        On {formatCount(error.rows, 'row')} held back as a test, they were off by
        <strong>{formatMinutes(error.estimator)}</strong> on average; a plain median was off by
        <strong>{formatMinutes(error.median)}</strong>.
      {:else}
        It is too short to test them on.
      {/if}
    </span>
  </Notice>
{/if}
