<script setup lang="ts">
import "fairheat/element";
</script>

<template>
  <fair-heatmap
    class="wide"
    :grid="[[1, 2]]"
    scale="log"
    @fairheat-click="(event) => event.detail.row.toFixed()"
  />
  <!-- @vue-expect-error If the attributes had no types, this would pass. -->
  <fair-heatmap scale="logg" />
</template>
