import type { Preview } from "@storybook/html-vite";

const preview: Preview = {
  globalTypes: {
    theme: {
      toolbar: { title: "Theme", icon: "mirror", items: ["light", "dark"], dynamicTitle: true },
    },
  },
  initialGlobals: { theme: "light" },
  decorators: [
    (story, { globals }) => {
      document.documentElement.dataset.theme = globals.theme;
      return story();
    },
  ],
  parameters: { options: { storySort: { order: ["Showcase", "Scales", "Options"] } } },
};

export default preview;
