<!-- The link at the end of a warning or an assumption. `about` tells one from another for a screen reader. -->
<script lang="ts">
  const { about, onclick }: { about: string; onclick: () => void } = $props();
</script>

<button type="button" class="quiet" aria-label="Go to field: {about}" {onclick}>Go to field</button>

<style>
  button {
    min-height: 0;
    padding: 0 2px;
    font-size: 12px;
    font-weight: 400;
    white-space: nowrap;
  }
</style>
