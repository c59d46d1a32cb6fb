import {
  Anchor,
  Canvas,
  Controls,
  Description,
  DocsContainer,
  type DocsContainerProps,
  DocsContext,
  Heading,
  Title,
} from "@storybook/addon-docs/blocks";
import { type PropsWithChildren, useContext } from "react";
import { themes } from "storybook/theming";

/** Has a docs page follow the toolbar's theme. */
export function Container(props: PropsWithChildren<DocsContainerProps>) {
  const { globals } = props.context.getStoryContext(props.context.storyById());
  return <DocsContainer {...props} theme={globals.theme === "dark" ? themes.dark : themes.light} />;
}

/** Unlike the default page, it gives every story its own controls. */
export function Page() {
  const stories = useContext(DocsContext).componentStories();
  return (
    <main>
      <Title />
      <Description />
      {stories.map(({ id, name, moduleExport }) => (
        <Anchor key={id} storyId={id}>
          <Heading>{name}</Heading>
          <Description of={moduleExport} />
          <Canvas of={moduleExport} layout="fullscreen" />
          <Controls of={moduleExport} />
        </Anchor>
      ))}
    </main>
  );
}
