import { type Address, go } from "../use-address.ts";
import { useWords } from "../words.ts";

export function Header({ day, language, isDark }: Address & { isDark: boolean }) {
  const words = useWords();
  return (
    <header>
      <div>
        <h1>
          Checkout{" "}
          <span className={day ? "badge" : "badge live"}>
            {day ? words.date.format(Date.parse(day)) : words.live}
          </span>
        </h1>
        <p>
          {words.about} · <a href="services.html">{words.status}</a>
        </p>
      </div>
      <div className="buttons">
        {day && (
          <button onClick={() => go({ day: undefined, selection: undefined })}>
            {words.backToLive}
          </button>
        )}
        <button
          lang="de"
          aria-pressed={language === "de"}
          onClick={() => go({ language: language === "de" ? undefined : "de" })}
        >
          Deutsch
        </button>
        <button aria-pressed={isDark} onClick={() => go({ theme: isDark ? "light" : "dark" })}>
          {words.dark}
        </button>
      </div>
    </header>
  );
}
