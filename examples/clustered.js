// A gene table, z-scored and clustered, with a track from one of its header rows.
import { fileURLToPath } from "node:url";
import { cluster, normalize } from "fairheat";
import { readGrid } from "fairheat/node";
import { saveInBothThemes } from "./save.js";

const file = fileURLToPath(new URL("golub/leukaemia.csv", import.meta.url));
const genes = await readGrid(file, { tracks: ["Diagnosis"] });

await saveInBothThemes(
  "clustered",
  cluster(normalize(genes), { linkage: "complete", groups: { rows: 2, columns: 2 } }),
  {
    scale: "auto",
    gap: 0,
    title: "Two leukaemias, told apart by their genes",
    subtitle: "Expression of 40 genes in 38 patients (Golub et al., 1999)",
  },
);
