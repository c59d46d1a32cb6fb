import type { Grid } from "../../grid/grid.ts";
import { checkPanelCount, type Panels } from "../../grid/panels.ts";
import type { Clock } from "../../time/clock.ts";
import { LabelKeys } from "../pivot/label-keys.ts";
import type { Field } from "./field.ts";

/** The option that makes `pivot`, `bin` or `calendar` give panels in place of a grid. */
export interface FacetOption<Row> {
  /**
   * The field whose keys each get a panel, titled by the key. Panels are ordered as `pivot` orders
   * rows, and records with no key go to "(blank)".
   */
  facet: Field<Row>;
}

/** Sorts records into panels by their facet's key. Without a facet, all are in panel 0. */
export class Facets {
  readonly #keys?: LabelKeys;

  constructor(field: unknown, clock: Clock) {
    if (field !== undefined) this.#keys = new LabelKeys(clock);
  }

  /** How many panels there are so far. */
  get count(): number {
    return this.#keys?.size ?? 1;
  }

  /** The number of a key's panel. Panels are numbered as their keys first appear. */
  idOf(key: unknown): number {
    if (!this.#keys) return 0;
    const id = this.#keys.idOf(key);
    checkPanelCount(id + 1, "Each distinct key of the facet makes one, so group the keys first.");
    return id;
  }

  /** The grid that `gridOf` makes for each panel's number, in the order of the keys and titled by them. */
  panels<Panel extends Grid>(gridOf: (id: number) => Panel): Panels & { panels: Panel[] } {
    if (!this.#keys) return { panels: [gridOf(0)] };
    const { ids, labels } = this.#keys.arrange();
    return { panels: ids.map((id, i) => ({ ...gridOf(id!), title: labels[i] })) };
  }
}
