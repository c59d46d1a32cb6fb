// What an expert writes around a d3 scale: plain loops over typed arrays.
export { scaleLinear, scaleQuantile, scaleSqrt, scaleSymlog } from "d3-scale";

export function mapAll(scale, values, into) {
  for (let i = 0; i < values.length; i++) into[i] = Math.min(255, scale(values[i]));
  return into;
}

export function extent(values) {
  let min = values[0];
  let max = min;
  for (let i = 1; i < values.length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return [min, max];
}
