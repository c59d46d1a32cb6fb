import { InvalidArgumentError, type Option } from "commander";
import type { Annotation } from "../../figure/annotation/annotation.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import type { Track } from "../../grid/track.ts";
import { flag, given, group, pairs } from "./flag.ts";

export interface MarkFlags {
  annotation?: Annotation[];
  totals?: Track[];
  means?: Track[];
}

export function markFlags(): Option[] {
  return group("Annotations and totals", [
    flag(
      "--annotation <keys>",
      'such as "y=250,label=SLO" or "x=3..5,color=red"; repeatable',
      annotation,
    ),
    flag(
      "--totals <sides>",
      "sums beside the plot, such as right or right,top:text",
      tracks("sum"),
    ),
    flag("--means <sides>", "the same for means", tracks("mean")),
  ]);
}

export function markOptions({
  annotation,
  totals,
  means,
}: MarkFlags): Pick<HeatmapOptions, "annotations" | "tracks"> {
  return given({
    annotations: annotation,
    tracks: (totals ?? means) && [...(totals ?? []), ...(means ?? [])],
  });
}

/** Positions stay text, since only the axis knows whether "7" is a number or a label. */
function annotation(text: string, earlier: Annotation[] = []): Annotation[] {
  const { x, y, ...rest } = pairs(text);
  const place = (position?: string): Annotation["x"] =>
    position?.includes("..") ? (position.split("..") as [string, string]) : position;
  return [...earlier, given({ ...rest, x: place(x), y: place(y) })];
}

function tracks(values: "sum" | "mean"): (text: string) => Track[] {
  return (text) =>
    text.split(",").map((each) => {
      const [, side, type = "bars"] =
        /^(top|right|bottom|left)(?::(bars|text))?$/.exec(each.trim()) ?? [];
      if (side) return { side, type, values } as Track;
      throw new InvalidArgumentError(
        "Each must be top, right, bottom or left, and may end in :text.",
      );
    });
}
