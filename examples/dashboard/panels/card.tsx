import { type ReactNode, useId } from "react";

export function Card(props: { title: string; hint: string; children: ReactNode }) {
  const id = useId();
  return (
    <section className="card" aria-labelledby={id}>
      <h2 id={id}>{props.title}</h2>
      <p>{props.hint}</p>
      {props.children}
    </section>
  );
}
