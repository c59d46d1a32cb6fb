import { filterGrid, sortGrid, toCSV, toTable } from "fairheat";
import type { CellEvent, LabelEvent, View } from "fairheat/dom";
import { Heatmap } from "fairheat/react";
import { useMemo, useState } from "react";
import { Card } from "../panels/card.tsx";
import { useMedia } from "../use-media.ts";
import { COLORS, ERRORS } from "./errors.ts";

interface RowOrder {
  by: string;
  descending: boolean;
}

export function ErrorTable() {
  const [search, setSearch] = useState("");
  const [order, setOrder] = useState<RowOrder>();
  const [isPlain, setPlain] = useState(false);
  const [view, setView] = useState<View | null>(null);
  const isNarrow = useMedia("(max-width: 600px)");

  const grid = useMemo(() => {
    const found = filterGrid(ERRORS, {
      rows: (name) => name.includes(search.trim().toLowerCase()),
    });
    return order ? sortGrid(found, { rows: order }) : found;
  }, [search, order]);
  const orderWords = order
    ? `by ${order.by}, ${order.descending ? "highest" : "lowest"} first`
    : "by name";

  function onLabelClick({ axis, label }: LabelEvent) {
    if (axis === "y") location.assign(`?service=${encodeURIComponent(label)}`);
    else setOrder({ by: label, descending: order?.by !== label || !order.descending });
  }

  return (
    <Card title="Error rate by day" hint="Choose a day to sort by it, or a service to open it.">
      <div className="tools">
        <input
          type="search"
          aria-label="Search services"
          placeholder="Search services"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <div className="buttons">
          <button aria-pressed={isPlain} onClick={() => setPlain(!isPlain)}>
            Plain table
          </button>
          <button
            disabled={!view}
            onClick={async () => download("errors.png", await view!.toPNG())}
          >
            PNG
          </button>
          <button
            onClick={() => download("errors.csv", new Blob([toCSV(grid)], { type: "text/csv" }))}
          >
            CSV
          </button>
        </div>
        <p role="status">
          {grid.height} of {ERRORS.height} services, {orderWords}
        </p>
      </div>
      {isPlain ? (
        <PlainTable grid={grid} subtitle={`Sorted ${orderWords}`} />
      ) : (
        <Heatmap
          {...COLORS}
          id="errors"
          grid={grid}
          scroll
          brush={false}
          xAxis={{ position: "top", title: "" }}
          yAxis={{ title: "" }}
          legend={{ title: "Error rate", position: isNarrow ? "bottom" : "right" }}
          annotations={order && grid.height > 0 ? [{ x: [order.by, order.by] }] : []}
          tooltip={tooltip}
          onLabelClick={onLabelClick}
          onView={setView}
        />
      )}
    </Card>
  );
}

function PlainTable({ grid, subtitle }: { grid: typeof ERRORS; subtitle: string }) {
  const theme = useMedia("(prefers-color-scheme: dark)") ? "dark" : "light";
  const html = useMemo(() => {
    // A table is plain text with no page behind it, so it needs the colours' own values.
    const style = getComputedStyle(document.documentElement);
    const palette = COLORS.palette.map((color) => style.getPropertyValue(color.slice(4, -1)));
    const options = { title: "Error rate", subtitle, legend: { title: "" }, xAxis: { title: "" } };
    return toTable(grid, { ...COLORS, ...options, palette, theme });
  }, [grid, subtitle, theme]);
  // `toTable` escapes every label, so its text is safe to insert.
  return (
    <div
      id="plain"
      role="region"
      aria-label="Error rates"
      tabIndex={0}
      dangerouslySetInnerHTML={{ __html: html }}
    />
  );
}

function tooltip({ value, rowLabel, columnLabel, extras }: CellEvent): string {
  const [errors, requests] = [extras?.errors, extras?.requests].map((count) =>
    count?.toLocaleString("en"),
  );
  return `${(Number(value) * 100).toFixed(2)}%\n${errors} errors in ${requests} requests\n${rowLabel}, ${columnLabel}`;
}

function download(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
