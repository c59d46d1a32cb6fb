import type { NumberArray } from "../../kernel/arrays.ts";
import { forEachChunk } from "../../kernel/chunks.ts";
import { type Candidate, candidates, fitCandidate } from "./auto.ts";
import { fit } from "./fit.ts";
import type { Scale, ScaleType } from "../scale.ts";
import { survey } from "./survey.ts";

/** How well one candidate of "auto" suits the data. */
export interface ScaleReport {
  /** The candidate's name. */
  type: ScaleType;
  /** The candidate, fitted to the data. */
  scale: Scale;
  /** How many levels hold a finite value. */
  levelsUsed: number;
  /** The share of the finite values, from 0 to 1, that falls in the fullest level. */
  fullestShare: number;
  /** Whether "auto" picks this one. */
  chosen: boolean;
}

/** How many values are mapped at a time, so that counting levels needs little memory. */
const STRIP = 16_384;

/** Reports on each scale that "auto" considers for the data, simplest first. */
export function rank(samples: readonly NumberArray[], statistic?: string): ScaleReport[] {
  const data = survey(samples);
  const choice = fit("auto", data, { statistic });
  return [...new Set([...candidates(data.extent() ?? [0, 1]), choice.type])].map((type) => {
    const chosen = type === choice.type;
    const scale = chosen ? choice : fitCandidate(type as Candidate, data, {});
    const counts = countLevels(scale, samples);
    const fullestShare = Math.max(...counts) / (counts.reduce((a, b) => a + b) || 1);
    return { type, scale, levelsUsed: counts.filter(Boolean).length, fullestShare, chosen };
  });
}

function countLevels(scale: Scale, samples: readonly NumberArray[]): number[] {
  const counts = new Float64Array(scale.levels);
  const levels = new Uint8Array(STRIP);
  for (const sample of samples) {
    for (let start = 0; start < sample.length; start += STRIP) {
      const strip = sample.subarray(start, start + STRIP);
      scale.map(strip, { into: levels.subarray(0, strip.length), missing: 0 });
      forEachChunk(strip, (values, at) => {
        for (let i = 0; i < values.length; i++) {
          if (Number.isFinite(values[i])) counts[levels[at + i]]++;
        }
      });
    }
  }
  return [...counts];
}
