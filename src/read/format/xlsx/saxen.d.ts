/** The part of saxen that is used here. The package has no types of its own. */
declare module "saxen" {
  export class Parser {
    on(
      event: "openTag",
      run: (name: string, attributes: () => Record<string, string>) => void,
    ): void;
    on(event: "closeTag" | "text" | "cdata", run: (text: string) => void): void;
    write(xml: string): void;
    end(): void;
  }
}
