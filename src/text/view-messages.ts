/** Every fixed phrase of a live view. A name in braces stands for a value that is filled in. */
export const VIEW_MESSAGES = {
  heatmap: "Heatmap",
  heatmapRole: "heatmap",
  keyHelp:
    "Arrow keys move between cells, and with Shift select a range. Enter chooses a cell. Plus and minus zoom, and 0 resets. Square brackets narrow the colours.",
  labelHelp: "Arrow keys move between labels. Enter chooses one.",
  row: "Row {name}",
  column: "Column {name}",
  fromTo: "{from} to {to}",
  titled: "{title}: {text}",
  inGroup: "{text} ({group})",
  selected: "Selected",
  showing: "Showing",
  colorRange: "Colours from {from} to {to}",
  resetZoom: "Reset zoom",
  resetColors: "Reset colours",
  loading: "Loading…",
  loadFailed: "Could not load",
  retry: "Retry",
};
