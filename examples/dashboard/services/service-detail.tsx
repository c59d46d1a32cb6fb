import { calendar } from "fairheat";
import { Heatmap } from "fairheat/react";
import { useMemo } from "react";
import { Card } from "../panels/card.tsx";
import { COLORS, RECORDS } from "./errors.ts";

export function ServiceDetail({ name }: { name: string }) {
  const grid = useMemo(() => {
    const records = RECORDS.filter(({ service }) => service === name);
    return records.length > 0 ? calendar(records, { date: "date", value: "rate" }) : undefined;
  }, [name]);
  return (
    <Card title="Error rate by day" hint={grid ? "The last 90 days." : "There is no such service."}>
      {grid && (
        <Heatmap
          {...COLORS}
          id="service"
          grid={grid}
          height={340}
          legend={{ title: "Error rate" }}
        />
      )}
    </Card>
  );
}
