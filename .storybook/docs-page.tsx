import {
  Anchor,
  ArgTypes,
  Canvas,
  Controls,
  Description,
  DocsContainer,
  type DocsContainerProps,
  DocsContext,
  Heading,
  Title,
} from "@storybook/addon-docs/blocks";
import { type ComponentProps, type PropsWithChildren, useContext } from "react";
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
      {stories.map(({ id, name, moduleExport, initialArgs }) => (
        <Anchor key={id} storyId={id}>
          <Heading>{name}</Heading>
          <Description of={moduleExport} />
          <Canvas of={moduleExport} layout="fullscreen" />
          <Settings of={moduleExport} args={initialArgs} />
        </Anchor>
      ))}
    </main>
  );
}

/** Storybook's editor of lists has markup that a screen reader trips on, so here they are only described. */
function Settings({ of, args }: Pick<ComponentProps<typeof Controls>, "of"> & { args: object }) {
  const [lists, others] = [true, false].map((isList) =>
    Object.entries(args).flatMap(([name, value]) => (Array.isArray(value) === isList ? name : [])),
  );
  return (
    <>
      {others.length > 0 && <Controls of={of} exclude={lists} />}
      {lists.length > 0 && <ArgTypes of={of} include={lists} />}
    </>
  );
}
