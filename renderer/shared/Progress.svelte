<!-- @component Long work. Without a fraction, it only shows that something is going on. -->
<script lang="ts">
  import Button from './Button.svelte'

  let { label, fraction, oncancel }: { label: string; fraction?: number; oncancel?: () => void } = $props()

  const percent = $derived(fraction === undefined ? undefined : Math.round(100 * fraction))
</script>

<div class="progress">
  <div class="meter">
    <p class="small">
      <span class="truncate">{label}</span>
      {#if percent !== undefined}<span class="number muted">{percent}%</span>{/if}
    </p>
    <div class="track" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div class="bar" class:endless={percent === undefined} style:width="{percent ?? 30}%"></div>
    </div>
  </div>
  {#if oncancel}<Button onclick={() => oncancel()}>Cancel</Button>{/if}
</div>

<style>
  .progress {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
  .meter {
    flex: 1;
    min-width: 0;
  }
  p {
    display: flex;
    justify-content: space-between;
    gap: var(--space-2);
    margin-bottom: var(--space-1);
  }
  .track {
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
  }
  .bar {
    height: 100%;
    border-radius: inherit;
    background: var(--accent);
    transition: width 0.2s;
  }
  .endless {
    animation: slide 1.2s ease-in-out infinite;
  }
  @keyframes slide {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
</style>
