import { StrictMode, useEffect } from "react";
import { createRoot } from "react-dom/client";
import { useMedia } from "../use-media.ts";
import { ErrorTable } from "./error-table.tsx";
import { ServiceDetail } from "./service-detail.tsx";
import { Strip } from "./strip.tsx";

function App() {
  const isDark = useMedia("(prefers-color-scheme: dark)");
  useEffect(() => void document.documentElement.classList.toggle("dark", isDark), [isDark]);
  const service = new URLSearchParams(location.search).get("service");
  return (
    <>
      <header>
        <div>
          <h1>{service ?? "Services"}</h1>
          <p>Made-up data, in UTC</p>
        </div>
        {service ? <a href="services.html">All services</a> : <a href="index.html">Checkout</a>}
      </header>
      <main>
        {service ? (
          <ServiceDetail name={service} />
        ) : (
          <>
            <ErrorTable />
            <Strip />
          </>
        )}
      </main>
    </>
  );
}

createRoot(document.querySelector("#app")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
