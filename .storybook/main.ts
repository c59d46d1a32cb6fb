import { fileURLToPath } from "node:url";
import type { StorybookConfig } from "@storybook/html-vite";

const src = fileURLToPath(new URL("../src", import.meta.url));

const config: StorybookConfig = {
  framework: "@storybook/html-vite",
  stories: ["../stories/*.stories.ts"],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y"],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, interactions: false, sidebarOnboardingChecklist: false },
  // Stories import the package by name, as a program would, and get its source.
  async viteFinal(vite) {
    const { mergeConfig } = await import("vite");
    const alias = [
      { find: /^fairheat\/(react|element)$/, replacement: `${src}/bindings/$1.ts` },
      { find: /^fairheat(\/\w+)?$/, replacement: `${src}$1/index.ts` },
    ];
    return mergeConfig(vite, { resolve: { alias } });
  },
};

export default config;
