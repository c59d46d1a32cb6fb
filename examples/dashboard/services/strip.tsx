import { filterGrid, sortGrid } from "fairheat";
import { Heatmap } from "fairheat/react";
import { Card } from "../panels/card.tsx";
import { COLORS, ERRORS } from "./errors.ts";

const WORST = sortGrid(ERRORS, { rows: "-mean" })
  .rowLabels!.slice(0, 50)
  .map((name) => ({ name, grid: filterGrid(ERRORS, { rows: [name] }) }));

/** Small heatmaps that are only images, so the keyboard passes over them. */
export function Strip() {
  return (
    <Card
      title="The 50 highest error rates"
      hint="Each strip is 90 days, with the latest on the left."
    >
      <ol id="strip">
        {WORST.map(({ name, grid }) => (
          <li key={name}>
            {name}
            <Heatmap
              {...COLORS}
              grid={grid}
              bare
              height={16}
              interactive={false}
              description={`Error rate of ${name} by day`}
            />
          </li>
        ))}
      </ol>
    </Card>
  );
}
