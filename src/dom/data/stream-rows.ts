import { check, refuse } from "../../error/check.ts";
import { type Axis, placesOf } from "../../grid/axis.ts";
import { mergeAxis } from "../../grid/check/check-axis.ts";
import { trackValues } from "../../grid/check/check-tracks.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { chooseMatch } from "../../grid/join/match.ts";
import { matchEdges } from "../../grid/join/match-edges.ts";
import { matchLabels } from "../../grid/join/match-labels.ts";
import { isUnmoved, type LinePlan } from "../../grid/join/placement.ts";
import { type LinesOfGrid, linesOf } from "../../grid/lines.ts";
import { joinToView, type ViewData, viewLines } from "./view-data.ts";

/** Finds the view's row for each row of an appended block. Rows that the view lacks are added. */
export function matchRows(rows: LinesOfGrid, block: DenseGrid): LinePlan {
  if (rows.count === 0) return { count: block.height, placements: [0, 0] };
  const given = linesOf(block, "row");
  if (given.axis !== undefined) given.axis = mergeAxis("yAxis", block.height, given.axis);
  const match = chooseMatch(rows, given);
  if (match.by === "label") return matchLabels("append", "row", match);
  if (match.by === "place") {
    check(
      block.height === rows.count,
      "append: the number of rows",
      String(rows.count),
      block.height,
    );
    return { count: rows.count, placements: [0, 0] };
  }
  const cause = "the new rows are bins that only partly cover those in the view.";
  const advice = "Give every grid the same domain and bins, or call update.";
  return (
    matchEdges(match.first, match.second, true) ?? refuse("append", `${cause} ${advice}`, "data")
  );
}

/** Whether a block adds rows to the view, or names rows that had neither labels nor values. */
export function changesRows(
  rows: LinesOfGrid & { axis: Axis },
  block: DenseGrid,
  plan: LinePlan,
): boolean {
  const namesRows = block.rowLabels !== undefined && !rows.labels && !placesOf(rows.axis);
  return namesRows || !isUnmoved({ count: rows.count, placement: plan.placements[0] }, plan.count);
}

/** The view with the rows of a plan, described as far as the block can. New rows are empty. */
export function withRows(data: ViewData, block: DenseGrid, plan: LinePlan): ViewData {
  const { labels, axis, tracks } = linesOf(block, "row");
  for (const [i, track] of tracks.entries()) trackValues(`append: grid.tracks[${i}]`, track, block);
  const rows = viewLines(data, "row");
  const described: DenseGrid = {
    width: 0,
    height: block.height,
    values: new Float64Array(0),
    rowLabels: labels,
    // An axis in the options of a view with no rows describes the rows that are to come.
    yAxis:
      axis &&
      mergeAxis("yAxis", block.height, axis, rows.count === 0 ? data.options.yAxis || {} : {}),
    tracks,
  };
  const columns = { count: data.grid.width, placements: [0, 0] };
  return joinToView(data, rows, [described], { row: plan, column: columns });
}
