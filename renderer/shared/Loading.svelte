<script lang="ts">
  import Progress from './Progress.svelte'
</script>

<div aria-busy="true"><Progress label="Loading…" /></div>

<style>
  /* Most answers come before it fades in, so nothing flickers. */
  div {
    width: 14rem;
    margin: auto;
    padding: 4rem 0;
    animation: appear 0.2s 0.3s backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
