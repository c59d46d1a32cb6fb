import type { StorybookConfig } from "@storybook/html-vite";

const config: StorybookConfig = {
  framework: "@storybook/html-vite",
  stories: ["../stories/*.stories.ts"],
  staticDirs: [{ from: "../fonts", to: "/fonts" }],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};

export default config;
