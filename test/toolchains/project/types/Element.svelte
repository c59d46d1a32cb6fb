<script lang="ts">
  import "fairheat/element";
</script>

<fair-heatmap class="wide" grid={[[1, 2]]} scale="log" onfairheat-click={(event) => event.detail.row.toFixed()}></fair-heatmap>
<!-- The one mistake that svelte-check must find. -->
<fair-heatmap scale="logg"></fair-heatmap>
