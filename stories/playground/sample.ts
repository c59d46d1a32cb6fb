import orders from "./orders.csv?raw";

/** The file in the playground, which outlives the render that each change of a control brings. */
export const chosen = { file: new File([orders], "orders.csv") };
