import type { Preview } from "@storybook/html-vite";
import { Container, Page } from "./docs-page.tsx";
import "./preview.css";

const preview: Preview = {
  tags: ["autodocs"],
  globalTypes: {
    theme: {
      description: "The page's colours, which a live view follows",
      toolbar: { icon: "mirror", items: ["light", "dark"], dynamicTitle: true },
    },
    locale: {
      description: "The locale option. German also has its messages",
      toolbar: {
        icon: "globe",
        items: [
          { value: "default", title: "English" },
          { value: "de", title: "Deutsch" },
          { value: "en-IN", title: "English (India)" },
          { value: "ja", title: "日本語" },
          { value: "ar-EG", title: "العربية" },
        ],
        dynamicTitle: true,
      },
    },
  },
  initialGlobals: { theme: "light", locale: "default" },
  decorators: [
    (story, { globals }) => {
      document.documentElement.dataset.theme = globals.theme;
      return story();
    },
  ],
  parameters: {
    controls: { expanded: true, sort: "none", disableSaveFromUI: true },
    docs: { container: Container, page: Page, codePanel: true },
    options: {
      storySort: {
        order: [
          "Start",
          "Playground",
          "Scales",
          "Colour",
          "Figure",
          "Axes",
          "Annotations and tracks",
          "Shaping",
          "Clustering",
          "Live view",
        ],
      },
    },
  },
};

export default preview;
