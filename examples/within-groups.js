// Patients stay with their diagnosis, and are clustered within it.
import { fileURLToPath } from "node:url";
import { cluster, normalize } from "fairheat";
import { readGrid } from "fairheat/node";
import { saveInBothThemes } from "./save.js";

const file = fileURLToPath(new URL("golub/leukaemia.csv", import.meta.url));
const { tracks, ...genes } = await readGrid(file, { tracks: ["Diagnosis"] });
const grouped = { ...genes, xAxis: { groups: tracks[0].values } };

await saveInBothThemes(
  "within-groups",
  cluster(normalize(grouped), { within: "groups", linkage: "complete" }),
  {
    scale: "auto",
    gap: 0,
    title: "Patients clustered within each leukaemia",
    subtitle: "Expression of 40 genes in 38 patients (Golub et al., 1999)",
  },
);
